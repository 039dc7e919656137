package lineside.app.live;

import static lineside.app.live.ShortLine.CLEAR;
import static lineside.app.live.ShortLine.STOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import lineside.app.live.config.StandIn;
import lineside.app.live.health.Memory;
import lineside.app.live.health.Trouble;
import lineside.app.pipeline.Cycle;
import lineside.app.train.Train;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.mode.Mode;
import lineside.maps.DigitalMap;
import lineside.per.Abstention;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each fault strikes while a clear signal is being read. The times are those of docs/live.md. */
class FaultsTest {
  @TempDir static Path folder;
  private static DigitalMap map;

  private Rig rig;
  private double faultS;

  @BeforeAll
  static void layTheLine() {
    map = ShortLine.write(folder);
  }

  @AfterAll
  static void freeThePictures() {
    Rig.forgetPictures();
  }

  @BeforeEach
  void readTheClearSignal() {
    rig = new Rig(map, EventLog.at(folder.resolve("events.jsonl")));
    rig.until(8, "message", "vector", CLEAR, "infill", "true");
    rig.runFor(1);
    faultS = rig.nowS();
    assertThat(rig.box.conditions()).allMatch(it -> it.trouble().isEmpty());
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aStalledCameraLosesItsGreenAndIsReadAgainWhenItComesBack() {
    rig.sight = Rig.Sight.STALLED;

    rig.until(6.6, "message", "vector", STOP);

    happened(0.6, "aspect", "safe", "false");
    happened(1.1, "health", "component", "camera_a", "state", "failed", "reason", "camera_stalled");
    happened(2.6, "health", "component", "perception", "reason", "perception_failed");
    assertThat(rig.box.metrics()).contains("lineside_component_state{component=\"camera_a\"} 2\n");
    recovers();
  }

  @Test
  void aCameraFrozenOnGreenVouchesForNothing() {
    rig.sight = Rig.Sight.FROZEN;

    rig.until(6.6, "message", "vector", STOP);

    happened(0.6, "aspect", "safe", "false");
    happened(1.2, "health", "component", "camera_a", "state", "failed", "reason", "camera_frozen");
    happened(1.2, "health", "component", "perception", "reason", "perception_failed");
    recovers();
  }

  @Test
  void greensThatReachPerTooLateAreNotFresh() {
    rig.sight = Rig.Sight.DELAYED;

    rig.until(6.6, "message", "vector", STOP);

    happened(0.6, "aspect", "safe", "false");
    happened(
        0.6, "health", "component", "perception", "state", "failed", "reason", "pictures_late");
    assertThat(rig.after(faultS, "aspect", "safe", "true")).isInfinite();
    assertThat(rig.work.last().flatMap(Cycle::abstention)).contains(Abstention.NO_PICTURE);
    assertThat(figure("frames_late")).isGreaterThan(20);
    recovers();
    assertThat(figure("latency_max_ms"))
        .as("the late ones waited for an answer")
        .isGreaterThan(2500);
  }

  @Test
  void aPerThatKeepsCrashingIsStartedAgainUntilItHolds() {
    rig.sight = Rig.Sight.THROWS;

    rig.until(6.6, "message", "vector", STOP);

    happened(0.6, "aspect", "safe", "false", "reason", "per_unavailable");
    happened(
        0.1,
        "health",
        "component",
        "perception",
        "state",
        "failed",
        "reason",
        "perception_crashed");
    assertThat(rig.condition("perception").text()).contains("a fault in PER");
    assertThat(figure("perception_restarts")).isBetween(4.0, 6.0);
    recovers();
  }

  @Test
  void aPerThatHangsIsReplacedAndNotHeardWhenItWakes() {
    rig.sight = Rig.Sight.HANGS;

    rig.until(9, "aspect", "vector", CLEAR, "safe", "true");

    happened(0.6, "aspect", "safe", "false", "reason", "per_unavailable");
    happened(
        0.6, "health", "component", "perception", "state", "failed", "reason", "perception_silent");
    assertThat(figure("perception_restarts")).isEqualTo(1);
    double read = figure("frames_read");
    rig.wakeHung();
    assertThat(figure("frames_read")).isEqualTo(read);
    rig.runFor(1);
    assertThat(rig.box.conditions()).allMatch(it -> it.trouble().isEmpty());
  }

  @Test
  void aProcessThatWasHeldUpFindsItsGreenExpiredInTheFirstCycle() {
    rig.suspend(7);
    assertThat(rig.condition("cycle").trouble()).contains(Trouble.CYCLE_STALLED);

    rig.until(0, "message", "vector", STOP);

    happened(7, "health", "component", "cycle", "state", "failed", "reason", "cycle_stalled");
    assertThat(figure("cycles_missed")).isBetween(139.0, 140.0);
    assertThat(figure("cycles_held_percent")).isLessThan(50);
    recovers();
  }

  @Test
  void withoutGnssTheTrainReckonsUntilItIsLostAndThenOnlyStopCounts() {
    rig.gnss = false;

    double lostS = rig.until(12.5, "health", "state", "failed", "reason", "position_lost");

    happened(2.1, "health", "component", "gnss", "state", "failed", "reason", "gnss_lost");
    happened(5.1, "localization", "status", "dead_reckoning");
    happened(lostS - faultS, "aspect", "safe", "false");
    rig.until(6, "message", "vector", STOP);
    assertThat(rig.after(lostS, "aspect", "safe", "true")).isInfinite();
    rig.gnss = true;
    rig.until(1, "localization", "status", "ok");
    recovers();
  }

  @Test
  @Tauro("12.2.2")
  void theTrainGetsItsFirstAuthorityFromASignalOnceTheDriverHasConfirmedTheTrackFree() {
    rig.work.answerBy(new StandIn(new ScriptedDriver(Train.PASSENGER.data())));
    rig.runFor(5);
    assertThat(rig.work.status().orElseThrow().mode()).isEqualTo(Mode.SR);
    assertThat(rig.work.status().orElseThrow().distanceToEndM()).isEmpty();

    double fullS = rig.until(30, "mode", "mode", "FS");

    assertThat(fullS)
        .isCloseTo(rig.after(0, "signal_passed", "signal", "A", "vector", CLEAR), within(1.0));
    assertThat(rig.events).noneMatch(it -> it.type().equals("assumption"));
    assertThat(figure("signals_read")).isEqualTo(1);
  }

  private void happened(double withinS, String type, String... fieldsAndValues) {
    assertThat(rig.after(faultS, type, fieldsAndValues))
        .as(() -> type + List.of(fieldsAndValues) + " after " + faultS + rig.story())
        .isLessThanOrEqualTo(withinS);
  }

  private void recovers() {
    rig.sight = Rig.Sight.SOUND;
    rig.until(4, "message", "vector", CLEAR);
    rig.runFor(3);
    assertThat(rig.box.conditions()).as(rig::story).allMatch(it -> it.trouble().isEmpty());
  }

  private double figure(String name) {
    return LiveSummary.json(rig.box, new Memory(), false).get(name).asDouble();
  }
}
