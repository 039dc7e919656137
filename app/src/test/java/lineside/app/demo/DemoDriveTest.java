package lineside.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.monitoring.Authority;
import lineside.etcs.obu.internal.monitoring.FrontEnd;
import lineside.etcs.obu.internal.monitoring.MonitoringInput;
import lineside.etcs.obu.internal.monitoring.Reference;
import lineside.etcs.obu.internal.monitoring.ReleaseSpeed;
import lineside.etcs.obu.internal.monitoring.Restrictions;
import lineside.etcs.obu.internal.monitoring.SpeedMonitor;
import lineside.etcs.obu.internal.monitoring.SpeedRestriction;
import lineside.etcs.obu.internal.monitoring.TrainState;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.TrainData;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Truth;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;

class DemoDriveTest {
  private static final DemoDrive DRIVE = DemoDrive.drive();

  /** Much later than the camera can read a signal. */
  private static final double READ_FROM_M = 160;

  private static final double DOUBT_M = 15;

  @Test
  void theRedClearsWhileTheTrainStandsWithItInThePicture() {
    var waiting = DRIVE.journey().at(DRIVE.clearsAtS() - 0.1);
    var cleared = DRIVE.journey().at(DRIVE.clearsAtS() + 1);
    try (var renderer =
            new Renderer(
                DemoLine.scene(DRIVE.clearsAtS()),
                DemoCamera.OPTICS,
                DemoVideo.CONDITIONS,
                DemoVideo.SEED);
        var picture = new Mat()) {
      Truth.Frame before = own(renderer.render(DemoCamera.shot(waiting), picture));
      Truth.Frame after = own(renderer.render(DemoCamera.shot(cleared), picture));

      assertThat(cleared.speedMps()).isZero();
      assertThat(before.distanceM()).isBetween(40.0, 60.0);
      assertThat(before.lights()).extracting(light -> light.lamp().name()).containsExactly("red");
      assertThat(after.lights()).extracting(light -> light.lamp().name()).containsExactly("green");
    }
  }

  @Test
  void theDriverStaysUnderThePermittedSpeedThoughSignalsAreReadLate() {
    var monitor = new SpeedMonitor();
    var lineSpeed =
        Restrictions.of(
            List.of(
                SpeedRestriction.everywhere(
                    SpeedRestriction.Kind.STATIC, DemoLine.SPEED_KMH / 3.6)));
    for (double timeS = 0; timeS < DRIVE.journey().endS(); timeS += 0.5) {
      var now = DRIVE.journey().at(timeS);
      double frontM = now.distanceM();
      double endM = endOfAuthorityM(frontM, timeS);
      var state =
          new TrainState(
              timeS,
              new FrontEnd(frontM - DOUBT_M, frontM, frontM + DOUBT_M),
              new Motion(now.speedMps(), 0, now.effortMps2()),
              new Reference(0, 6, 0, true),
              BrakeStatus.NONE);
      Supervision supervision =
          monitor.update(
              new MonitoringInput(
                  TrainData.PASSENGER,
                  NationalValues.DEFAULT,
                  lineSpeed,
                  TrackProfile.LEVEL,
                  Authority.endingAt(endM, endM + 50, ReleaseSpeed.NONE),
                  state));

      assertThat(now.speedMps())
          .as("at %.0f m", frontM)
          .isLessThan(0.95 * supervision.display().permittedMps());
    }
  }

  private static double endOfAuthorityM(double frontM, double timeS) {
    List<DemoLine.Signal> own =
        DemoLine.SIGNALS.stream().filter(it -> it.track().equals(DemoLine.OWN_TRACK)).toList();
    int end = 0;
    for (int i = 0; own.get(i).offsetM() - frontM < READ_FROM_M; i++) {
      boolean cleared =
          own.get(i).id().equals(DemoLine.HOLDING_SIGNAL) && timeS > DRIVE.clearsAtS() + 3;
      end =
          i + List.of("stop", "caution", "clear").indexOf(cleared ? "clear" : own.get(i).aspect());
    }
    return own.get(end).offsetM();
  }

  private static Truth.Frame own(Truth truth) {
    return truth.frames().stream()
        .filter(it -> it.signal().equals(DemoLine.HOLDING_SIGNAL))
        .findFirst()
        .orElseThrow();
  }
}
