package lineside.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.app.Cli;
import lineside.testkit.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkCommandTest {
  @TempDir Path folder;

  @Test
  void aUsersOwnRideIsRacedAgainstFfmpegAndItsAspectsAreShown() {
    List<Object> args = new ArrayList<>(List.of("benchmark", "--dir", folder.resolve("a b")));
    args.addAll(
        List.of("--ffmpeg", Programs.path("ffmpeg", "ffmpeg"), "--repeats=1", "--only=line", "--"));
    args.addAll(SmallRide.write(folder));
    Cli run = Cli.run(args.toArray());

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("| Pictures, Mbit/s | 35, ", "| Safe aspects | 1 clear", "| Rail alignment |")
        .containsPattern("Speed over FFmpeg's\\*\\* \\| \\d+\\.\\d\\d \\|");
  }

  @Test
  void aMissingFfmpegIsNamed() {
    Cli run = Cli.run("benchmark", "--dir", folder, "--ffmpeg", folder.resolve("absent"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("absent cannot be started", "libx264");
  }

  @Test
  void anIncompleteRideIsRefusedBeforeAnythingRuns() {
    Cli run = Cli.run("benchmark", "--dir", folder.resolve("new"), "--", "--map", "line.map");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("options of run");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMovingRideRepeatsWhereTheNextSignalStands() {
    for (Course course : List.of(Course.DENSE, Course.LINE)) {
      assertThat(course.speedMps * course.groups * Course.GROUP_S)
          .isCloseTo(course.spacingM, within(1e-6));
      double filmedM = (course.groups - course.plainGroups()) * Course.GROUP_S * course.speedMps;
      assertThat(filmedM).isGreaterThan(Math.min(300, course.spacingM - 1));
    }
  }
}
