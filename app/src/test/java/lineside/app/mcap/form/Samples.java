package lineside.app.mcap.form;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.language.Bits;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.LoadingGauge;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.OtherCategory;
import lineside.etcs.obu.train.PressureFeedback;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.localization.OdometerSample;
import lineside.maps.Route;
import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;

/** An entry of every kind. The stored ones must stay as they are. */
final class Samples {
  private static final Bits BITS = Bits.ofBinary("1011001110001");
  private static final Peer RBC = Peer.rbc(5, 77);

  private Samples() {}

  static List<Entry> entries(Route route) {
    var fix =
        new Fix(
            Instant.parse("2025-03-01T10:00:00.123456789Z"),
            50.1,
            -8.2,
            OptionalDouble.of(101.5),
            OptionalDouble.of(0.1 + 0.2),
            OptionalDouble.of(359.9),
            OptionalDouble.of(-0.0),
            OptionalDouble.of(1e-7),
            FixQuality.RTK_FIXED);
    var frame = new FrameAspect(3, SignalVector.STOP, false);
    Stream<Entry> own =
        Stream.of(
            new Entry.Position(1.5, fix),
            new Entry.Position(2.5, Fix.at(Instant.EPOCH, 1, 2)),
            new Entry.Odometer(new OdometerSample(1, 2, 3)),
            new Entry.TrackAheadFree(),
            new Entry.ConverterPower(true),
            new Entry.ConverterFault(),
            new Entry.Expected(new ExpectedAspect(9, 1.25, SignalVector.basic(4), true)),
            new Entry.RouteSet(route),
            new Entry.Perceived(DetectionReport.idle(3, RtsaStatus.FAILURE)),
            new Entry.Perceived(
                DetectionReport.active(4, new DetectionReport.Response(5, 9, List.of(frame)))),
            new Entry.Abstains(Abstention.CAMERA_FROZEN),
            new Entry.Noted(
                RunEvent.of(6, "health")
                    .with("text", "Süd \"1\"")
                    .with("count", 2)
                    .with("age_s", 2.0)
                    .with("why", null)
                    .with("list", List.of("a"))),
            new Entry.OnBoardAnswer(Mode.FS, ActiveCab.CAB_1, 850.5),
            new Entry.OnBoardAnswer(Mode.OS, ActiveCab.CAB_2));
    return Stream.concat(
            own, Stream.concat(ofTrackAndVehicle(), ofDriver()).map(Entry.ToOnBoard::new))
        .toList();
  }

  private static Stream<Input> ofTrackAndVehicle() {
    return Stream.of(
        new Input.Odometry(1, 2, 3, 4, 5, 6),
        new Input.Balise(7, BITS),
        new Input.UndecodedBalise(8),
        new Input.Virtual(new VirtualMessage(9, 10, 11, true, List.of(BITS, BITS.inverted()))),
        new Input.Loop(BITS),
        new Input.Radio(new Transport.Registered(12)),
        new Input.Radio(new Transport.Connected(RBC)),
        new Input.Radio(new Transport.Disconnected(Peer.infillUnit(1, 2))),
        new Input.Radio(new Transport.Received(RBC, BITS, true)),
        new Input.PowerOff(),
        new Input.PowerOn(ColdMovement.DETECTED),
        new Input.SafetyFault(),
        new Input.Clock(OffsetDateTime.parse("2025-03-01T11:00+01:00")),
        new Input.TrainDataChanged(TrainData.FREIGHT, true),
        new Input.Sleeping(true),
        new Input.PassiveShunting(true),
        new Input.NonLeading(true),
        new Input.ConditionHandling(true),
        new Input.SetSpeed(OptionalDouble.of(13)),
        new Input.DeskOpened(Cab.B),
        new Input.DeskClosed(),
        new Input.ControllerMoved(Controller.BACKWARD),
        new Input.BrakeState(
            new BrakeStatus(
                Set.of(SpecialBrake.REGENERATIVE, SpecialBrake.EDDY_CURRENT),
                true,
                OptionalDouble.of(480))),
        new Input.ServiceBrakeFailure(true),
        new Input.BaliseReaderAlarm(true),
        new Input.Traction(true),
        new Input.TrainDataEntry(Input.TrainDataEntry.Type.FLEXIBLE),
        new Input.NationalIsolation(Set.of(3, 20)),
        new Input.NationalOverride(20),
        new Input.NationalSpeedLimits(20, Double.POSITIVE_INFINITY, 25, 300),
        new Input.Integrity(false),
        new Input.NationalCommand(14, BrakeCommand.SERVICE, true));
  }

  private static Stream<Input> ofDriver() {
    return Stream.of(
        new DriverAction.EnterDriverId("007"),
        new DriverAction.EnterLevel(Level.L2),
        new DriverAction.EnterTrainData(withModels(new PressureFeedback.BrakeCylinder(2.5))),
        new DriverAction.EnterTrainData(withModels(new PressureFeedback.BrakePipe())),
        new DriverAction.EnterRunningNumber("4711"),
        new DriverAction.Start(),
        new DriverAction.Acknowledge(Acknowledgement.ON_SIGHT),
        new DriverAction.SelectOverride(),
        new DriverAction.EnterStaffResponsibleLimits(40 / 3.6, Double.POSITIVE_INFINITY),
        new DriverAction.SelectAdhesion(true),
        new DriverAction.SetCover(1, 2, 3),
        new DriverAction.RemoveCover(4, 5),
        new DriverAction.SelectShunting(),
        new DriverAction.ExitShunting(),
        new DriverAction.ContinueShunting(),
        new DriverAction.SelectNonLeading(),
        new DriverAction.Isolate(),
        new DriverAction.OpenTrainData(),
        new DriverAction.OpenStaffResponsibleLimits(),
        new DriverAction.CancelEntry(),
        new DriverAction.SelectLanguage(Language.SPANISH),
        new DriverAction.Show(Toggle.GEOGRAPHICAL_POSITION, true),
        new DriverAction.EnterNationalSystem(6),
        new DriverAction.EnterRadioNetwork(7),
        new DriverAction.EnterRbc(new Contact(RBC, Contact.SHORT_NUMBER)),
        new DriverAction.ContactLastRbc(),
        new DriverAction.UseShortNumber(),
        new DriverAction.ConfirmTrackAheadFree(),
        new DriverAction.ConfirmIntegrity());
  }

  private static TrainData withModels(PressureFeedback feedback) {
    var emergency =
        ByCombination.always(EmergencyBrake.of(steps(1.1), 0.8, 0.9, 2.5))
            .with(Set.of(SpecialBrake.MAGNETIC_SHOE), EmergencyBrake.of(steps(1.4), 0.7, 0.85, 2));
    var models =
        new BrakingModels(emergency, ByCombination.always(new ServiceBrake(steps(0.9), 3)));
    var normal =
        new NormalServiceBrake(
            new NormalServiceBrake.Models(steps(0.3), 0.5, steps(0.4), 0.8, steps(0.6)),
            NormalServiceBrake.Models.always(steps(0.25)),
            steps(1.5),
            steps(2));
    return new TrainData(
        210,
        44,
        CantDeficiency.MM_150,
        Set.of(OtherCategory.PASSENGER),
        AxleLoad.C2,
        LoadingGauge.GB,
        true,
        new Brakes(
            BrakePosition.PASSENGER_P,
            OptionalDouble.empty(),
            Optional.of(models),
            Optional.of(normal),
            Optional.empty()),
        0.7,
        OptionalDouble.of(8),
        new Equipment(
            true,
            false,
            Optional.of(feedback),
            Map.of(SpecialBrake.MAGNETIC_SHOE, SpecialBrake.Influence.EMERGENCY),
            true),
        Map.of(Cab.A, 3.0, Cab.B, 4.0),
        List.of(new TractionSystem(2, 15)),
        OptionalInt.of(32),
        OptionalDouble.of(19));
  }

  private static StepFunction steps(double first) {
    return StepFunction.constant(first).above(30, 0.75 * first);
  }
}
