package lineside.app.web;

import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.LoadingGauge;
import lineside.etcs.obu.train.TrainData;

/** Reads what the driver did on the page. Ranges are those of Subset-026 A.3.11. */
final class DriverInputs {

  private static final int MAX_NID_C = 1023;
  private static final int MAX_COVER_MARKER = 63;

  private DriverInputs() {}

  static Optional<Question> questionAnsweredBy(String action) {
    return switch (action) {
      case "acknowledge" -> Optional.of(Question.ACKNOWLEDGEMENT);
      case "rbc_track_free" -> Optional.of(Question.RBC_TRACK_FREE);
      case "converter_track_free" -> Optional.of(Question.CONVERTER_TRACK_FREE);
      default -> Optional.empty();
    };
  }

  static Entry read(Form form, TrainData train, Snapshot now) {
    if (form.text("action").equals("converter_track_free")) {
      return new Entry.TrackAheadFree();
    }
    if (now.screen().isEmpty()) {
      throw new RefusedException(409, "no on-board is running");
    }
    try {
      return new Entry.ToOnBoard(input(form, train, now.screen().get()));
    } catch (IllegalArgumentException e) {
      throw new RefusedException(400, String.valueOf(e.getMessage()));
    }
  }

  private static Input input(Form form, TrainData train, Screen screen) {
    return switch (form.text("action")) {
      case "open_desk" -> new Input.DeskOpened(form.choice("cab", Cab.class));
      case "close_desk" -> new Input.DeskClosed();
      case "driver_id" ->
          new DriverAction.EnterDriverId(
              form.text("id", "[0-9A-Za-z]{1,16}", "1 to 16 letters or digits"));
      case "level" -> new DriverAction.EnterLevel(form.choice("level", Level.class));
      case "national_system" -> new DriverAction.EnterNationalSystem(form.whole("nid_ntc", 0, 255));
      case "open_train_data" -> new DriverAction.OpenTrainData();
      case "train_data" -> new DriverAction.EnterTrainData(entered(form, train));
      case "running_number" ->
          new DriverAction.EnterRunningNumber(form.text("number", "[0-9]{1,8}", "1 to 8 digits"));
      case "start" -> new DriverAction.Start();
      case "acknowledge" -> acknowledgement(form, screen);
      case "override" -> new DriverAction.SelectOverride();
      case "open_staff_responsible" -> new DriverAction.OpenStaffResponsibleLimits();
      case "staff_responsible" ->
          new DriverAction.EnterStaffResponsibleLimits(
              form.whole("speed_kmh", 5, 600) / 3.6, form.whole("distance_m", 0, 100_000));
      case "cancel_entry" -> new DriverAction.CancelEntry();
      case "adhesion" -> new DriverAction.SelectAdhesion(form.flag("slippery"));
      case "set_cover" ->
          new DriverAction.SetCover(
              form.whole("nid_c", 0, MAX_NID_C),
              form.whole("marker", 0, MAX_COVER_MARKER),
              form.whole("days", 0, 255));
      case "remove_cover" ->
          new DriverAction.RemoveCover(
              form.whole("nid_c", 0, MAX_NID_C), form.whole("marker", 0, MAX_COVER_MARKER));
      case "shunting" -> new DriverAction.SelectShunting();
      case "exit_shunting" -> new DriverAction.ExitShunting();
      case "continue_shunting" -> new DriverAction.ContinueShunting();
      case "non_leading" -> new DriverAction.SelectNonLeading();
      case "isolate" -> new DriverAction.Isolate();
      case "language" -> new DriverAction.SelectLanguage(form.choice("language", Language.class));
      case "show" -> new DriverAction.Show(form.choice("what", Toggle.class), form.flag("shown"));
      case "radio_network" ->
          new DriverAction.EnterRadioNetwork(
              (int)
                  Digits.packed(
                      form.text("network", "[0-9]{1,6}", "1 to 6 digits"), Digits.NETWORK));
      case "rbc" ->
          new DriverAction.EnterRbc(
              new Contact(
                  Peer.rbc(form.whole("nid_c", 0, MAX_NID_C), form.whole("nid_rbc", 0, 16_382)),
                  Digits.packed(
                      form.text("phone", "[0-9]{0,16}", "up to 16 digits"), Digits.PHONE)));
      case "last_rbc" -> new DriverAction.ContactLastRbc();
      case "short_number" -> new DriverAction.UseShortNumber();
      case "rbc_track_free" -> new DriverAction.ConfirmTrackAheadFree();
      case "integrity" -> new DriverAction.ConfirmIntegrity();
      default -> throw new RefusedException(400, "there is no such action");
    };
  }

  private static Input acknowledgement(Form form, Screen screen) {
    Acknowledgement request = form.choice("request", Acknowledgement.class);
    if (!screen.status().acknowledgement().equals(Optional.of(request))) {
      throw new RefusedException(409, "that is no longer asked");
    }
    return new DriverAction.Acknowledge(request);
  }

  /** What the driver does not enter, such as the braking models, stays as it is. */
  private static TrainData entered(Form form, TrainData train) {
    TrainData.Builder builder =
        train.toBuilder()
            .lengthM(form.number("length_m", 1, 4095))
            .maxSpeedMps(form.number("max_speed_kmh", 5, 600) / 3.6)
            .cantDeficiency(form.choice("cant_deficiency", CantDeficiency.class))
            .axleLoad(form.choice("axle_load", AxleLoad.class))
            .loadingGauge(form.choice("loading_gauge", LoadingGauge.class))
            .airtight(form.flag("airtight"));
    BrakePosition position = form.choice("brake_position", BrakePosition.class);
    if (position != train.brakes().position()) {
      builder.brakePosition(position);
    }
    if (form.has("brake_percentage")) {
      builder.brakePercentage(form.number("brake_percentage", 10, 250));
    }
    return builder.build();
  }
}
