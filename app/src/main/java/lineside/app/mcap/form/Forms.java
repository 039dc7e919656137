package lineside.app.mcap.form;

import static lineside.app.mcap.form.Values.FLAG;
import static lineside.app.mcap.form.Values.INTEGER;
import static lineside.app.mcap.form.Values.LONG;
import static lineside.app.mcap.form.Values.NUMBER;
import static lineside.app.mcap.form.Values.TEXT;
import static lineside.app.mcap.form.Values.words;

import java.util.List;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.pipeline.RunEvent;
import lineside.app.train.Mounting;
import lineside.app.train.Train;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.maps.DigitalMap;
import lineside.scv.ConfidenceRule;
import lineside.scv.ScvSettings;
import lineside.signalling.c39.DetectionReport;

/** The forms that a recording is made of. */
public final class Forms {
  /** A message of C17. */
  public static final Form<VirtualMessage> VIRTUAL_MESSAGE = InputForms.VIRTUAL_MESSAGE;

  /** An input of the on-board. */
  public static final Form<Input> INPUT = InputForms.INPUT;

  /** An event of a run. */
  public static final Form<RunEvent> EVENT = EntryForms.EVENT;

  /** A report of PER. */
  public static final Form<DetectionReport> REPORT = EntryForms.REPORT;

  /** What PER made of a picture. */
  public static final Form<Look> LOOK =
      Form.object(
          m ->
              new Look(
                  m.of("time_s", NUMBER, Look::timeS),
                  m.of("nid_vip", INTEGER, Look::nidVip),
                  m.of("distance_m", NUMBER, Look::distanceM),
                  m.of("rails_found", FLAG, Look::railsFound)));

  private static final Form<Mounting> MOUNTING =
      Form.object(
          m ->
              new Mounting(
                  m.of("camera_m", NUMBER, Mounting::cameraM),
                  m.of("gnss_antenna_m", NUMBER, Mounting::gnssAntennaM),
                  m.of("balise_antenna_m", NUMBER, Mounting::baliseAntennaM)));

  private static final Form<Train> TRAIN =
      Form.object(
          m ->
              new Train(
                  m.of("name", TEXT, Train::name),
                  m.of("data", TrainForms.TRAIN_DATA, Train::data),
                  m.of("mountings", MOUNTING.by(Cab.class), Train::mountings)));

  private static final Form<ScvSettings> CONVERTER =
      Form.object(
          m ->
              ScvSettings.DEFAULT
                  .withValidity(
                      m.of("validity_s", NUMBER, ScvSettings::validityS),
                      m.of("validity_m", NUMBER, ScvSettings::validityM))
                  .withConfirmation(
                      m.of("confirmation_s", NUMBER, ScvSettings::confirmationS),
                      m.of("blind_m", NUMBER, ScvSettings::blindM))
                  .withRule(m.of("confidence_rule", words(ConfidenceRule.class), ScvSettings::rule))
                  .withExpectedAspectsAt(
                      m.of(
                          "expected_aspects_at",
                          Form.setOf(TEXT),
                          ScvSettings::expectedAspectsAt)));

  private static final Form<Fitment> FITMENT =
      Form.object(
          m ->
              new Fitment(
                  m.of("nid_engine", INTEGER, Fitment::nidEngine),
                  m.of("terminals", INTEGER, Fitment::terminals),
                  m.of("national_systems", Form.setOf(INTEGER), Fitment::nationalSystems)));

  private static final Form<Settings> ON_BOARD =
      Form.object(
          m ->
              new Settings(
                  m.of("virtual_delay_s", NUMBER, Settings::virtualDelayS),
                  m.of("relocation", words(Relocation.class), Settings::relocation),
                  m.of("fitment", FITMENT, Settings::fitment)));

  private Forms() {}

  /** A setup but for its map, which is stored beside it. */
  public static Form<Setup> setup(DigitalMap map) {
    return Form.object(
        m ->
            new Setup(
                map,
                m.of("route", EntryForms.route(map).optional(), Setup::route),
                m.of("train", TRAIN, Setup::train),
                m.of("leading_cab", words(Cab.class), Setup::leadingCab),
                m.of("converter", CONVERTER, Setup::converter),
                m.of("on_board", ON_BOARD.optional(), Setup::onBoard),
                m.of("start_of_mission", InputForms.INPUT.list(), Setup::startOfMission)));
  }

  /** A cycle of a run on this map. */
  public static Form<Turn> turn(DigitalMap map) {
    Form<List<Entry>> entries = EntryForms.entry(map).list();
    return Form.object(
        m ->
            new Turn(
                m.of("cycle", LONG, Turn::number),
                m.of("time_s", NUMBER, Turn::timeS),
                m.of("standing", entries, Turn::standing),
                m.of("entries", entries, Turn::entries),
                m.of("events", EntryForms.EVENT.list(), Turn::events)));
  }
}
