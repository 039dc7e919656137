package lineside.app.mcap.form;

import static lineside.app.mcap.form.Values.BITS;
import static lineside.app.mcap.form.Values.FLAG;
import static lineside.app.mcap.form.Values.INTEGER;
import static lineside.app.mcap.form.Values.LOCAL_TIME;
import static lineside.app.mcap.form.Values.NUMBER;
import static lineside.app.mcap.form.Values.NUMBER_IF_ANY;
import static lineside.app.mcap.form.Values.TEXT;
import static lineside.app.mcap.form.Values.words;

import java.util.HexFormat;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;

/** The stored form of the on-board's inputs. */
final class InputForms {
  static final Form<VirtualMessage> VIRTUAL_MESSAGE =
      Form.object(
          m ->
              new VirtualMessage(
                  m.of("time_s", NUMBER, VirtualMessage::timeS),
                  m.of("nid_c", INTEGER, VirtualMessage::nidC),
                  m.of("nid_vip", INTEGER, VirtualMessage::nidVip),
                  m.of("infill", FLAG, VirtualMessage::infill),
                  m.of("telegrams", BITS.list(), VirtualMessage::telegrams)));

  private static final Form<Peer> PEER =
      Form.object(
          m ->
              new Peer(
                  m.of("type", words(Peer.Kind.class), Peer::kind),
                  m.of("nid_c", INTEGER, Peer::nidC),
                  m.of("id", INTEGER, Peer::id)));

  /** The number has 64 bits, more than many readers of JSON keep, so it is hex. */
  private static final Form<Contact> CONTACT =
      Form.object(
          m ->
              new Contact(
                  m.of("peer", PEER, Contact::peer),
                  m.of(
                      "nid_radio",
                      TEXT.as(HexFormat::fromHexDigitsToLong, Long::toHexString),
                      Contact::number)));

  private static final Form<BrakeStatus> BRAKE_STATUS =
      Form.object(
          m ->
              new BrakeStatus(
                  m.of("active", TrainForms.SPECIAL_BRAKES, BrakeStatus::active),
                  m.of("additional_brake_active", FLAG, BrakeStatus::additionalBrakeActive),
                  m.of("pressure_kpa", NUMBER_IF_ANY, BrakeStatus::pressureKpa)));

  private static final Form<Transport.Report> RADIO_REPORT =
      new Kinds<Transport.Report>()
          .add(
              "registered",
              Transport.Registered.class,
              m -> new Transport.Registered(m.of("nid_mn", INTEGER, it -> it.network())))
          .add(
              "connected",
              Transport.Connected.class,
              m -> new Transport.Connected(m.of("peer", PEER, it -> it.peer())))
          .add(
              "disconnected",
              Transport.Disconnected.class,
              m -> new Transport.Disconnected(m.of("peer", PEER, it -> it.peer())))
          .add(
              "received",
              Transport.Received.class,
              m ->
                  new Transport.Received(
                      m.of("peer", PEER, it -> it.peer()),
                      m.of("message", BITS, it -> it.message()),
                      m.of("high_priority", FLAG, it -> it.highPriority())))
          .form();

  static final Form<Input> INPUT = ofDriver(ofVehicle(ofTrack(new Kinds<>()))).form();

  private InputForms() {}

  private static Kinds<Input> ofTrack(Kinds<Input> kinds) {
    return kinds
        .add(
            "odometry",
            Input.Odometry.class,
            m ->
                new Input.Odometry(
                    m.of("distance_m", NUMBER, it -> it.distanceM()),
                    m.of("speed_mps", NUMBER, it -> it.speedMps()),
                    m.of("over_read_m", NUMBER, it -> it.overReadM()),
                    m.of("under_read_m", NUMBER, it -> it.underReadM()),
                    m.of("error_m", NUMBER, it -> it.errorM()),
                    m.of("speed_error_mps", NUMBER, it -> it.speedErrorMps())))
        .add(
            "balise",
            Input.Balise.class,
            m ->
                new Input.Balise(
                    m.of("time_s", NUMBER, it -> it.timeS()),
                    m.of("user_bits", BITS, it -> it.userBits())))
        .add(
            "undecoded_balise",
            Input.UndecodedBalise.class,
            m -> new Input.UndecodedBalise(m.of("time_s", NUMBER, it -> it.timeS())))
        .add(
            "virtual",
            Input.Virtual.class,
            m -> new Input.Virtual(m.of("message", VIRTUAL_MESSAGE, it -> it.message())))
        .add(
            "loop",
            Input.Loop.class,
            m -> new Input.Loop(m.of("user_bits", BITS, it -> it.userBits())))
        .add(
            "radio",
            Input.Radio.class,
            m -> new Input.Radio(m.of("report", RADIO_REPORT, it -> it.report())));
  }

  private static Kinds<Input> ofVehicle(Kinds<Input> kinds) {
    return kinds
        .add("power_off", new Input.PowerOff())
        .add(
            "power_on",
            Input.PowerOn.class,
            m ->
                new Input.PowerOn(
                    m.of("cold_movement", words(ColdMovement.class), it -> it.movement())))
        .add("safety_fault", new Input.SafetyFault())
        .add(
            "clock",
            Input.Clock.class,
            m -> new Input.Clock(m.of("local_time", LOCAL_TIME, it -> it.localTime())))
        .add(
            "train_data_changed",
            Input.TrainDataChanged.class,
            m ->
                new Input.TrainDataChanged(
                    m.of("train", TrainForms.TRAIN_DATA, it -> it.train()),
                    m.of("needs_validation", FLAG, it -> it.needsValidation())))
        .add(
            "sleeping",
            Input.Sleeping.class,
            m -> new Input.Sleeping(m.of("requested", FLAG, it -> it.requested())))
        .add(
            "passive_shunting",
            Input.PassiveShunting.class,
            m -> new Input.PassiveShunting(m.of("permitted", FLAG, it -> it.permitted())))
        .add(
            "non_leading",
            Input.NonLeading.class,
            m -> new Input.NonLeading(m.of("permitted", FLAG, it -> it.permitted())))
        .add(
            "condition_handling",
            Input.ConditionHandling.class,
            m -> new Input.ConditionHandling(m.of("automatic", FLAG, it -> it.automatic())))
        .add(
            "set_speed",
            Input.SetSpeed.class,
            m -> new Input.SetSpeed(m.of("speed_mps", NUMBER_IF_ANY, it -> it.speedMps())))
        .add(
            "desk_opened",
            Input.DeskOpened.class,
            m -> new Input.DeskOpened(m.of("cab", words(Cab.class), it -> it.cab())))
        .add("desk_closed", new Input.DeskClosed())
        .add(
            "controller_moved",
            Input.ControllerMoved.class,
            m ->
                new Input.ControllerMoved(
                    m.of("position", words(Controller.class), it -> it.position())))
        .add(
            "brake_state",
            Input.BrakeState.class,
            m -> new Input.BrakeState(m.of("status", BRAKE_STATUS, it -> it.status())))
        .add(
            "service_brake_failure",
            Input.ServiceBrakeFailure.class,
            m -> new Input.ServiceBrakeFailure(m.of("failed", FLAG, it -> it.failed())))
        .add(
            "balise_reader_alarm",
            Input.BaliseReaderAlarm.class,
            m -> new Input.BaliseReaderAlarm(m.of("raised", FLAG, it -> it.raised())))
        .add(
            "integrity",
            Input.Integrity.class,
            m -> new Input.Integrity(m.of("whole", FLAG, it -> it.whole())))
        .add(
            "traction",
            Input.Traction.class,
            m -> new Input.Traction(m.of("on", FLAG, it -> it.on())))
        .add(
            "train_data_entry",
            Input.TrainDataEntry.class,
            m ->
                new Input.TrainDataEntry(
                    m.of("type", words(Input.TrainDataEntry.Type.class), it -> it.type())))
        .add(
            "national_isolation",
            Input.NationalIsolation.class,
            m ->
                new Input.NationalIsolation(
                    m.of("isolated", Form.setOf(INTEGER), it -> it.isolated())))
        .add(
            "national_override",
            Input.NationalOverride.class,
            m -> new Input.NationalOverride(m.of("nid_ntc", INTEGER, it -> it.nidNtc())))
        .add(
            "national_speed_limits",
            Input.NationalSpeedLimits.class,
            m ->
                new Input.NationalSpeedLimits(
                    m.of("nid_ntc", INTEGER, it -> it.nidNtc()),
                    m.of("max_speed_mps", NUMBER, it -> it.maxSpeedMps()),
                    m.of("system_speed_mps", NUMBER, it -> it.systemSpeedMps()),
                    m.of("system_distance_m", NUMBER, it -> it.systemDistanceM())))
        .add(
            "national_command",
            Input.NationalCommand.class,
            m ->
                new Input.NationalCommand(
                    m.of("nid_ntc", INTEGER, it -> it.nidNtc()),
                    m.of("brake", words(BrakeCommand.class), it -> it.brake()),
                    m.of("tripped", FLAG, it -> it.tripped())));
  }

  private static Kinds<Input> ofDriver(Kinds<Input> kinds) {
    return kinds
        .add(
            "enter_driver_id",
            DriverAction.EnterDriverId.class,
            m -> new DriverAction.EnterDriverId(m.of("id", TEXT, it -> it.id())))
        .add(
            "enter_level",
            DriverAction.EnterLevel.class,
            m -> new DriverAction.EnterLevel(m.of("level", words(Level.class), it -> it.level())))
        .add(
            "enter_train_data",
            DriverAction.EnterTrainData.class,
            m ->
                new DriverAction.EnterTrainData(
                    m.of("train", TrainForms.TRAIN_DATA, it -> it.train())))
        .add(
            "enter_running_number",
            DriverAction.EnterRunningNumber.class,
            m -> new DriverAction.EnterRunningNumber(m.of("number", TEXT, it -> it.number())))
        .add("start", new DriverAction.Start())
        .add(
            "acknowledge",
            DriverAction.Acknowledge.class,
            m ->
                new DriverAction.Acknowledge(
                    m.of("request", words(Acknowledgement.class), it -> it.request())))
        .add("select_override", new DriverAction.SelectOverride())
        .add(
            "enter_staff_responsible_limits",
            DriverAction.EnterStaffResponsibleLimits.class,
            m ->
                new DriverAction.EnterStaffResponsibleLimits(
                    m.of("speed_mps", NUMBER, it -> it.speedMps()),
                    m.of("distance_m", NUMBER, it -> it.distanceM())))
        .add(
            "select_adhesion",
            DriverAction.SelectAdhesion.class,
            m -> new DriverAction.SelectAdhesion(m.of("slippery", FLAG, it -> it.slippery())))
        .add(
            "set_cover",
            DriverAction.SetCover.class,
            m ->
                new DriverAction.SetCover(
                    m.of("nid_c", INTEGER, it -> it.nidC()),
                    m.of("nid_vbcmk", INTEGER, it -> it.marker()),
                    m.of("days", INTEGER, it -> it.days())))
        .add(
            "remove_cover",
            DriverAction.RemoveCover.class,
            m ->
                new DriverAction.RemoveCover(
                    m.of("nid_c", INTEGER, it -> it.nidC()),
                    m.of("nid_vbcmk", INTEGER, it -> it.marker())))
        .add("select_shunting", new DriverAction.SelectShunting())
        .add("exit_shunting", new DriverAction.ExitShunting())
        .add("continue_shunting", new DriverAction.ContinueShunting())
        .add("select_non_leading", new DriverAction.SelectNonLeading())
        .add("isolate", new DriverAction.Isolate())
        .add("open_train_data", new DriverAction.OpenTrainData())
        .add("open_staff_responsible_limits", new DriverAction.OpenStaffResponsibleLimits())
        .add("cancel_entry", new DriverAction.CancelEntry())
        .add(
            "select_language",
            DriverAction.SelectLanguage.class,
            m ->
                new DriverAction.SelectLanguage(
                    m.of("language", words(Language.class), it -> it.language())))
        .add(
            "show",
            DriverAction.Show.class,
            m ->
                new DriverAction.Show(
                    m.of("what", words(Toggle.class), it -> it.what()),
                    m.of("shown", FLAG, it -> it.shown())))
        .add(
            "enter_national_system",
            DriverAction.EnterNationalSystem.class,
            m -> new DriverAction.EnterNationalSystem(m.of("nid_ntc", INTEGER, it -> it.nidNtc())))
        .add(
            "enter_radio_network",
            DriverAction.EnterRadioNetwork.class,
            m -> new DriverAction.EnterRadioNetwork(m.of("nid_mn", INTEGER, it -> it.network())))
        .add(
            "enter_rbc",
            DriverAction.EnterRbc.class,
            m -> new DriverAction.EnterRbc(m.of("contact", CONTACT, it -> it.contact())))
        .add("contact_last_rbc", new DriverAction.ContactLastRbc())
        .add("use_short_number", new DriverAction.UseShortNumber())
        .add("confirm_track_ahead_free", new DriverAction.ConfirmTrackAheadFree())
        .add("confirm_integrity", new DriverAction.ConfirmIntegrity());
  }
}
