package lineside.per.internal.rails;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.VideoSource;
import org.junit.jupiter.api.Test;

/** The processor time of alignment on the Madrid clip, once compiled. Run only by name. */
class AlignmentBenchmark {
  private static final int ROUNDS = 12;

  @Test
  void timePerPicture() {
    MadridRide ride = new MadridRide();
    TrackAhead track = ride.track(Survey.SURVEYED);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] timesMs = new double[150];
    for (int round = 0; round < ROUNDS; round++) {
      RailAligner aligner = new RailAligner(ride.camera(), 0);
      try (VideoSource video = VideoSource.open(ride.video())) {
        for (int i = 0; i < timesMs.length; i++) {
          try (Picture picture = video.next().orElseThrow()) {
            long before = clock.getCurrentThreadCpuTime();
            View view = aligner.align(picture, ride.pose(picture.timeS()), track);
            timesMs[i] = (clock.getCurrentThreadCpuTime() - before) / 1e6;
            assertThat(view.railsFound()).isTrue();
          }
        }
      }
    }
    Arrays.sort(timesMs);
    System.out.printf(
        "Alignment: median %.1f ms, mean %.1f ms, longest %.0f ms%n",
        timesMs[75], Arrays.stream(timesMs).average().orElseThrow(), timesMs[149]);
  }
}
