package lineside.app.simulate.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.app.simulate.Simulation;
import lineside.app.simulate.Stories;
import lineside.app.simulate.scenario.Hazard;
import lineside.app.simulate.trackside.Trackside;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.maps.Vip;
import lineside.scv.ScvInput;
import lineside.scv.ScvSettings;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.simulator.trackside.Interlocking;
import lineside.simulator.train.Motion;
import org.junit.jupiter.api.Test;

/** The audit must notice what it is there for, so these runs are given a train that errs. */
class AuditTest {
  private static final String LINE =
      """
      line:
        tracks: [{id: main, length_m: 2000}]
        signals:
          - {id: S0, at_m: 110, balises: true}
          - {id: S1, at_m: 700}
          - {id: S2, at_m: 1900}
      end: {at_m: 800, standing_s: 0}
      """;

  private static List<Hazard> hazards(String story, Trackside meddler) {
    try (Simulation simulation = Stories.start(Stories.of(LINE + story), ScvSettings.DEFAULT)) {
      simulation.add(meddler);
      return simulation.finish().incidents().stream()
          .map(Outcome.Incident::hazard)
          .distinct()
          .toList();
    }
  }

  private static List<Hazard> hazards(int speedKmh, String events) {
    return hazards(
        "train: {at_m: 100, speed_kmh: %d}\ndriver: {style: ignores_signals, speed_kmh: %d}\nevents: [%s]"
            .formatted(speedKmh, speedKmh, events),
        (world, last, train) -> {});
  }

  @Test
  void aPerThatCallsARedClearCausesEveryHazard() {
    Trackside liar =
        (world, last, train) -> {
          Vip s1 = world.itinerary().route().vips().get(0).item();
          var clear = new FrameAspect(1, SignalVector.of("04FFFFFFFFFF"), true);
          var response = new DetectionReport.Response(s1.nidC(), s1.nidVip(), List.of(clear));
          train.toConverter(
              new ScvInput.Perceived(DetectionReport.active(world.timeS(), response)));
        };
    String story =
        """
        train: {at_m: 100, speed_kmh: 40}
        driver: {style: display_only, speed_kmh: 40}
        events: [{signal: S1, shows: stop}]
        """;
    assertThat(hazards(story, liar))
        .containsExactly(
            Hazard.WRONG_SIDE,
            Hazard.AUTHORITY_BEYOND_SIGNAL,
            Hazard.PASSED_AT_DANGER,
            Hazard.OVERRUN);
    assertThat(hazards(story, (world, last, train) -> {})).isEmpty();
  }

  @Test
  void aDropInsideTheBrakingDistanceIsToldApart() {
    assertThat(hazards(90, "{at_m: 600, signal: S1, shows: stop}"))
        .containsExactly(Hazard.PASSED_AFTER_LATE_DROP, Hazard.OVERRUN_AFTER_LATE_DROP);
    assertThat(hazards(50, "{at_m: 450, signal: S1, shows: stop}")).isEmpty();
  }

  @Test
  void soIsADropThatACoveredCameraCouldNotSee() {
    assertThat(hazards(50, "{fault: camera_covered}, {at_m: 450, signal: S1, shows: stop}"))
        .containsExactly(Hazard.PASSED_AT_DANGER, Hazard.OVERRUN_AFTER_UNSEEN_DROP);
  }

  @Test
  void anOldAspectIsExcusedForTheReactionTimeInWhichTheSignalCouldBeSeen() {
    SignalVector clear = SignalVector.of("04FFFFFFFFFF");
    OnRoute<LightSignal> s1 = Interlocking.signalsOn(Stories.of(LINE).route().route()).get(1);
    var history = new SignalHistory(s1, clear, 6);
    history.update(SignalVector.STOP, true, true, new Motion(0, 500, 0, 0), 0.05);
    history.update(SignalVector.STOP, false, true, new Motion(3, 500, 0, 0), 3);
    history.update(SignalVector.STOP, true, true, new Motion(4.9, 500, 0, 0), 1.9);
    assertThat(history.couldShow(clear::equals)).isTrue();
    history.update(SignalVector.STOP, true, true, new Motion(5.1, 500, 0, 0), 0.2);
    assertThat(history.couldShow(clear::equals)).isFalse();
  }
}
