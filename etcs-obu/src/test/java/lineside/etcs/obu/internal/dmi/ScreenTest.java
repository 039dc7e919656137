package lineside.etcs.obu.internal.dmi;

import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.dmi.BaliseCover;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Planning;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.SharedData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the driver sees and may do. */
class ScreenTest {
  @Test
  @Subset026({"4.7.2.1.1", "4.7.2.1.2"})
  void theTableIsThatOfTheStandard() throws IOException {
    List<String> rows =
        Files.readAllLines(SharedData.path("specs/subset-026/tables/4.7.2-dmi-inputs-outputs.csv"));
    List<String> inputs = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = List.of(row.replace("NA", "").split(",", -1));
      String modes = String.join(",", cells.subList(cells.size() - 17, cells.size()));
      if (row.startsWith("Input")) {
        inputs.add(modes.replace('X', 'A'));
      } else {
        outputs.add(modes);
      }
    }

    assertThat(DriverInput.values())
        .extracting(i -> row(mode -> i.isAvailableIn(mode) ? "A" : ""))
        .isEqualTo(inputs);
    assertThat(DriverOutput.values())
        .extracting(
            o -> row(mode -> (o.isActiveIn(mode) ? "X" : "") + (o.isAvailableIn(mode) ? "A" : "")))
        .isEqualTo(outputs);
  }

  private static String row(Function<Mode, String> cell) {
    return Stream.of(Mode.values()).map(cell).collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"NP", "SL", "PS"},
      mode = EnumSource.Mode.EXCLUDE)
  @Subset026({"4.4.2.1", "4.7.2.1.1", "4.7.2.1.2", "4.4.10.1.4"})
  void anOpenDeskShowsWhatIsActiveAndNothingThatTheModeLacks(Mode mode) {
    Screen screen = Journeys.in(mode).ride.screen();

    assertThat(screen.shown())
        .contains(DriverOutput.MODE)
        .containsAll(Stream.of(DriverOutput.values()).filter(o -> o.isActiveIn(mode)).toList())
        .allMatch(o -> o.isActiveIn(mode) || o.isAvailableIn(mode))
        .doesNotContain(DriverOutput.OVERRIDE, DriverOutput.PLAIN_TEXT);
    assertThat(screen.shown().contains(DriverOutput.SPEED))
        .isEqualTo(mode != Mode.SF && mode != Mode.IS);
    assertThat(screen.offered())
        .contains(DriverInput.ISOLATION)
        .allMatch(i -> i.isAvailableIn(mode));
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "SR", "OS"})
  @Subset026({"4.4.8.1.10", "4.4.11.1.7", "4.4.12.1.4"})
  void thePermittedSpeedIsShownOnRequestOnly(Mode mode) {
    Ride ride = Journeys.in(mode).ride;

    assertThat(ride.screen().shown()).doesNotContain(DriverOutput.PERMITTED_SPEED);
    assertThat(ride.act(new DriverAction.Show(Toggle.SUPERVISION_LIMITS, true)).screen().shown())
        .contains(DriverOutput.PERMITTED_SPEED);
    assertThat(ride.act(new DriverAction.Show(Toggle.SUPERVISION_LIMITS, false)).screen().shown())
        .doesNotContain(DriverOutput.PERMITTED_SPEED);
  }

  @Test
  @Subset026({"4.4.9.1.5", "4.4.9.1.6", "3.13.10.4.4", "3.13.10.4.3"})
  void fullSupervisionShowsItsTargetAndBrakesForIt() {
    Ride ride = Ride.from(proceed(1000)).runTo(800, 100);

    assertThat(ride.brakeReason()).contains(BrakeReason.SPEED_MONITORING);
    assertThat(ride.status().train().tractionCutOff()).isTrue();
    assertThat(ride.screen().shown())
        .contains(
            DriverOutput.PERMITTED_SPEED,
            DriverOutput.TARGET_SPEED,
            DriverOutput.TARGET_DISTANCE,
            DriverOutput.INTERVENTION_SPEED);
  }

  @Test
  @Subset026({
    "3.15.10.1",
    "3.15.10.2",
    "3.15.10.3",
    "3.15.10.4",
    "3.11.12.1",
    "3.11.12.2",
    "3.11.12.4",
    "3.6.3.2.1"
  })
  void theRouteAheadIsShownUpToTheEndOfAuthority() {
    Packet gradients =
        packet(21, new Values().sequence(List.of(slope(0, 5), slope(300, -3), slope(900, 8))));
    Ride ride =
        Ride.from(
            proceed(
                1000,
                gradients,
                speeds(step(0, 90), step(400, 45), step(200, 90), step(600, 45)),
                condition(TrackCondition.AIR_TIGHTNESS, 500, 10)));
    Planning ahead = ride.screen().planning().orElseThrow();

    assertThat(rounded(ahead.gradientsPermille(), 1)).containsExactly("0:5", "270:-3");
    assertThat(rounded(ahead.speedsMps(), 3.6)).containsExactly("0:90", "358:45", "582:90");
    assertThat(rounded(List.of(ahead.end()), 1)).containsExactly("970:0");
    assertThat(ahead.conditions()).map(c -> Math.round(c.distanceM())).containsExactly(458L);

    ride.group(140, 2, tsr(1, 200, 10, 0)).runTo(150, 30);
    assertThat(ride.screen().planning().orElseThrow().conditions()).isEmpty();
  }

  private static List<String> rounded(List<Planning.Step> steps, double factor) {
    return steps.stream()
        .map(s -> Math.round(s.distanceM()) + ":" + Math.round(s.value() * factor))
        .toList();
  }

  @Test
  @Subset026({"3.14.2.6", "3.14.3.4", "3.14.4.5", "3.16.2.5.3"})
  void theDriverSeesWhyTheTrainBrakes() {
    Map<BrakeReason, Ride> rides =
        Map.of(
            BrakeReason.ROLL_AWAY,
                Journeys.in(Mode.SH)
                    .act(new Input.ControllerMoved(Controller.NEUTRAL))
                    .ride
                    .runTo(135, 5),
            BrakeReason.REVERSE_MOVEMENT, Journeys.in(Mode.SR).ride.runTo(125, 5),
            BrakeReason.STANDSTILL_SUPERVISION, Journeys.in(Mode.SB).ride.runTo(135, 5),
            BrakeReason.BALISE_MESSAGE,
                Journeys.in(Mode.SR)
                    .ride
                    .balises(140, balise(2, 0, 2).linked(false))
                    .runTo(170, 20));

    rides.forEach(
        (reason, ride) -> {
          assertThat(ride.brakeReason()).contains(reason);
          assertThat(ride.screen().shown()).contains(DriverOutput.BRAKE, DriverOutput.BRAKE_REASON);
        });
  }

  @Test
  @Subset026({"3.18.6.1", "3.18.6.2"})
  void onlyValidDataCanBeLookedUp() {
    Air air = Air.standingBy().act(new DriverAction.SetCover(1, 3, 2));

    assertThat(air.ride.screen().data())
        .isEqualTo(
            new DataView(
                Optional.of("1"),
                Optional.of("4711"),
                Optional.of(TrainData.PASSENGER),
                Optional.of(new Contact(Messages.RBC, 5)),
                0xFFFFFF,
                List.of(new BaliseCover(1, 3, 172_800))));
    assertThat(air.act(new Input.DeskClosed(), new Input.DeskOpened(Cab.A)).ride.screen().shown())
        .doesNotContain(
            DriverOutput.DRIVER_ID, DriverOutput.RUNNING_NUMBER, DriverOutput.TRAIN_DATA);
  }

  @Test
  @Subset026({"3.18.4.1.2", "3.18.4.1.4"})
  void aDriverIdHasUpTo16CharactersAndMayChangeOnTheMoveIfTheCountryAllows() {
    Ride ride = Ride.from().act(new DriverAction.EnterDriverId("a234567890123456"));
    ride.act(
        new DriverAction.EnterDriverId(""),
        new DriverAction.EnterDriverId("a b"),
        new DriverAction.EnterDriverId("a2345678901234567"));

    assertThat(ride.screen().data().driverId()).contains("a234567890123456");
    assertThat(
            Ride.from(national(Map.of(M_NVDERUN, 0)))
                .act(new DriverAction.EnterDriverId("2"))
                .screen()
                .data()
                .driverId())
        .contains("1");
  }

  @Test
  @Subset026("3.18.5.1")
  void theClockRunsOnFromWhereItWasSet() {
    OffsetDateTime set = OffsetDateTime.parse("2025-12-31T23:59:50+01:00");

    assertThat(Ride.from().act(new Input.Clock(set)).standFor(20).screen().localTime())
        .contains(set.plusSeconds(20));
  }

  @Test
  @Subset026({"5.8.3.7.2", "5.8.3.7"})
  void overrideIsNoLongerShownOnceANationalSystemTakesOver() {
    Air air = Journeys.in(Mode.SR).act(new DriverAction.SelectOverride());

    assertThat(air.ride.screen().shown()).contains(DriverOutput.OVERRIDE);
    assertThat(Journeys.pass(air, levelNow(Level.NTC)).ride.screen().shown())
        .doesNotContain(DriverOutput.OVERRIDE);
  }

  @Test
  @Subset026("3.16.2.4.8")
  void aTracksideFaultIsShownForHalfAMinute() {
    Ride ride = Ride.from(packet(254, new Values()));

    assertThat(ride.screen().shown()).contains(DriverOutput.TRACKSIDE_MALFUNCTION);
    assertThat(ride.standFor(30).screen().shown())
        .doesNotContain(DriverOutput.TRACKSIDE_MALFUNCTION);
  }

  @Test
  @Subset026("3.15.10.3.1")
  void theFirstIndicationLocationIsWhereTheTargetAppears() {
    Ride ride = Ride.from(proceed(2000)).runTo(200, 60);
    double placeM = 200 + ride.display().indicationDistanceM().orElseThrow();

    assertThat(ride.runTo(placeM - 1, 60).screen().shown())
        .contains(DriverOutput.INDICATION_LOCATION)
        .doesNotContain(DriverOutput.TARGET_SPEED);
    assertThat(ride.runTo(placeM + 1, 60).screen().shown())
        .contains(DriverOutput.TARGET_SPEED)
        .doesNotContain(DriverOutput.INDICATION_LOCATION);
  }

  @Test
  @Subset026({"3.13.10.2.1", "3.13.10.3.1", "3.13.10.3.2"})
  void theInterventionSpeedIsShownFromOverspeedOn() {
    Ride ride = Ride.from(proceed(5000, speeds(step(0, 80))));

    assertThat(ride.runTo(200, 80).screen().shown())
        .contains(DriverOutput.PERMITTED_SPEED)
        .doesNotContain(DriverOutput.INTERVENTION_SPEED);
    assertThat(
            DoubleStream.of(81, 85, 86).mapToObj(kmh -> ride.runTo(10 * kmh, kmh).screen().shown()))
        .allMatch(shown -> shown.contains(DriverOutput.INTERVENTION_SPEED));
    assertThat(ride.status().speedMps()).isEqualTo(ride.display().speedMps()).isEqualTo(86 / 3.6);
  }

  @ParameterizedTest
  @EnumSource(names = {"FS", "LS", "OS"})
  @Subset026({"3.13.10.4.6", "3.13.10.5.1", "4.4.12.1.4", "4.4.19.1.4"})
  void theReleaseSpeedIsShownButOnSightOnlyOnRequestLikeTheTarget(Mode mode) {
    Values authority = ma(300).metres(D_DP, 50).kmh(V_RELEASEDP, 15);
    Ride ride =
        mode == Mode.FS
            ? Ride.from(proceed(authority))
            : Ride.from(proceed(authority, modeArea(mode, 0, 900, 0))).acknowledge();

    assertThat(ride.runTo(300, 30).screen().shown().contains(DriverOutput.RELEASE_SPEED))
        .isEqualTo(mode != Mode.OS);
    assertThat(ride.screen().shown().contains(DriverOutput.TARGET_DISTANCE))
        .isEqualTo(mode == Mode.FS);
    ride.act(new DriverAction.Show(Toggle.SUPERVISION_LIMITS, true)).runTo(395, 10);
    assertThat(ride.screen().shown()).contains(DriverOutput.RELEASE_SPEED);
    assertThat(ride.screen().shown().contains(DriverOutput.TARGET_SPEED))
        .isEqualTo(mode != Mode.LS);
  }

  @Test
  @Subset026("4.4.11.1.7")
  void staffResponsibleShowsOverrideAlwaysAndItsTargetOnRequest() {
    Ride ride = Ride.from(national(Map.of(D_NVSTFF, 150))).halt();

    assertThat(Journeys.in(Mode.SR).act(new DriverAction.SelectOverride()).ride.screen().shown())
        .contains(DriverOutput.SPEED, DriverOutput.OVERRIDE);
    assertThat(ride.screen().shown())
        .doesNotContain(DriverOutput.TARGET_SPEED, DriverOutput.TARGET_DISTANCE);
    assertThat(ride.act(new DriverAction.Show(Toggle.SUPERVISION_LIMITS, true)).screen().shown())
        .contains(DriverOutput.TARGET_SPEED, DriverOutput.TARGET_DISTANCE);
  }

  @ParameterizedTest
  @CsvSource({"FS,ENTERING_FULL_SUPERVISION", "OS,ENTERING_ON_SIGHT"})
  @Subset026({"4.4.9.1.4", "4.4.12.1.7"})
  void enteringIsShownUntilTheRearIsOnKnownTrack(Mode mode, DriverOutput entering) {
    Ride ride = Journeys.in(mode).ride;

    assertThat(ride.runTo(310, 25).screen().shown()).contains(entering);
    assertThat(ride.runTo(314, 25).screen().shown()).doesNotContain(entering);
  }

  @ParameterizedTest
  @EnumSource(names = {"TR", "PT"})
  @Subset026({"4.4.13.1.3", "4.4.14.1.2.1"})
  void theReasonOfATripIsShown(Mode mode) {
    assertThat(Journeys.in(mode).ride.screen().shown()).contains(DriverOutput.TRIP_REASON);
  }

  @Test
  @Subset026({"3.15.10.1", "3.15.10.2"})
  void aLimitCountsFromTheMaxSafeFrontAndATunnelIsLeftOut() {
    Values limit =
        new Values().kmh(V_MAIN, 160).kmh(V_EMA, 70).set(T_EMA, 1023).metres(L_ENDSECTION, 1000);
    Planning ahead =
        Ride.from(proceed(limit, condition(TrackCondition.TUNNEL_STOPPING_AREA, 500, 10)))
            .screen()
            .planning()
            .orElseThrow();

    assertThat(rounded(List.of(ahead.end()), 3.6)).containsExactly("958:70");
    assertThat(ahead.conditions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"61,TARGET_DISTANCE", "62,TIME_TO_INDICATION"})
  @Subset026({"3.13.10.3.9", "3.13.10.3.10", "3.13.2.3.7.7"})
  void aCountryMayAskForAnAidBeforeTheIndication(int aid, DriverOutput output) {
    Ride plain = Ride.from(proceed(2000)).runTo(200, 60);
    double nearM = 150 + plain.display().indicationDistanceM().orElseThrow();

    assertThat(plain.runTo(nearM, 60).screen().shown()).doesNotContain(output);
    assertThat(
            Ride.from(proceed(2000, national(Map.of(A_NVMAXREDADH2, aid))))
                .runTo(nearM, 60)
                .screen()
                .shown())
        .contains(output);
  }

  @Test
  @Subset026({
    "3.14.1.8",
    "4.4.13.1.4",
    "5.9.2.3",
    "5.19.2.3",
    "5.7.2.3",
    "5.10.4.1",
    "5.13.1.4",
    "4.7.2.1.2"
  })
  void eachAcknowledgementIsOfferedOnlyWhileItIsAskedFor() {
    Function<Mode, Ride> ordered = mode -> Ride.from(proceed(900, modeArea(mode, 0, 500, 0)));
    Map<DriverInput, Ride> rides =
        Map.of(
            DriverInput.ACK_REVERSE_MOVEMENT, Journeys.in(Mode.SR).ride.runTo(125, 5).halt(),
            DriverInput.ACK_TRIP, Journeys.in(Mode.TR).ride,
            DriverInput.ACK_ON_SIGHT, ordered.apply(Mode.OS),
            DriverInput.ACK_LIMITED_SUPERVISION, ordered.apply(Mode.LS),
            DriverInput.ACK_SHUNTING, ordered.apply(Mode.SH),
            DriverInput.ACK_LEVEL, Ride.from(levelNow(Level.L0)),
            DriverInput.ACK_REVERSING,
                Journeys.in(Mode.FS).act(new Input.ControllerMoved(Controller.BACKWARD)).ride);

    rides.forEach(
        (input, ride) -> {
          assertThat(ride.screen().offered())
              .filteredOn(each -> each.name().startsWith("ACK_"))
              .containsExactly(input);
          assertThat(ride.acknowledge().screen().offered()).doesNotContain(input);
        });
  }

  @Test
  @Subset026({"3.5.7.1", "3.15.5.2", "3.12.2.4", "3.18.5.2", "3.18.6.1"})
  void whatTheDriverMustKnowIsListedToBeDrawn() {
    Values question =
        new Values()
            .set(D_REF, 0)
            .direction(Direction.NOMINAL)
            .set(D_TAFDISPLAY, 0)
            .set(L_TAFDISPLAY, 900);
    Values weak =
        new Values()
            .set(Q_TRACKINIT, 0)
            .set(D_SUITABILITY, 900)
            .set(Q_SUITABILITY, 1)
            .set(M_AXLELOADCAT, 0);
    Air air =
        Air.standingBy()
            .act(
                new DriverAction.SetCover(1, 3, 2),
                new Input.Clock(OffsetDateTime.parse("2025-06-01T08:30+02:00")));

    assertThat(air.ride.screen().shown())
        .contains(
            DriverOutput.RADIO_CONNECTION,
            DriverOutput.LOCAL_TIME,
            DriverOutput.DRIVER_ID,
            DriverOutput.RUNNING_NUMBER,
            DriverOutput.TRAIN_DATA,
            DriverOutput.RBC_CONTACT,
            DriverOutput.RADIO_NETWORK,
            DriverOutput.BALISE_COVERS);
    assertThat(air.depart().say(34, question).ride.screen().shown())
        .contains(DriverOutput.TRACK_AHEAD_FREE_REQUEST);
    assertThat(air.say(3, route(2000, packet(70, weak))).ride.screen().shown())
        .contains(DriverOutput.ROUTE_UNSUITABLE);
  }
}
