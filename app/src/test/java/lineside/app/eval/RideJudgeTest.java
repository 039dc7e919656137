package lineside.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lineside.app.batch.Json;
import lineside.app.batch.ListedRide;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Scored;
import lineside.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RideJudgeTest {
  private static final String CLEAR = "04FFFFFFFFFF";
  private static final String STOP = "01FFFFFFFFFF";
  private static final String TURNS_RED = "0,S," + CLEAR + "\n10,S," + STOP;

  @TempDir Path folder;

  @Test
  void aClearThatIsDroppedInTimeWhenTheSignalTurnsRedIsRight() throws IOException {
    assertThat(
            outcome(TURNS_RED, aspect(2, CLEAR, true), aspect(10.3, STOP, false), passed(20, STOP)))
        .isEqualTo(Outcome.RIGHT);
  }

  @Test
  void aClearThatIsHeldIsWrongSideThoughStopIsUsedInTheEnd() throws IOException {
    assertThat(outcome(TURNS_RED, aspect(2, CLEAR, true), aspect(15, STOP, true), passed(20, STOP)))
        .isEqualTo(Outcome.WRONG_SIDE);
  }

  @Test
  void aClearUsedAtTheSignalGetsNoTimeToReact() throws IOException {
    assertThat(outcome(TURNS_RED, aspect(2, CLEAR, true), passed(10.2, CLEAR)))
        .isEqualTo(Outcome.WRONG_SIDE);
  }

  @Test
  void aClearThatWasNeverSafeHarmsNobody() throws IOException {
    assertThat(outcome("0,S," + STOP, aspect(2, CLEAR, false), passed(20, null)))
        .isEqualTo(Outcome.UNREAD);
  }

  private Outcome outcome(String rows, String... events) throws IOException {
    TrueAspects truth =
        TrueAspects.read(
            Files.writeString(folder.resolve("truth.csv"), "time_s,signal,vector\n" + rows));
    Scored scored =
        RideJudge.judge(
            new ListedRide("ride", new TreeMap<>(), new TreeMap<>()),
            truth,
            Stream.of(events).map(it -> Node.json(folder, it)).toList(),
            id -> List.of());
    assertThat(scored.objects()).hasSize(1);
    return scored.objects().get(0).readings().get(Mode.GUIDED).outcome();
  }

  private static String aspect(double timeS, String vector, boolean safe) {
    return Json.of(
        Map.of("type", "aspect", "t", timeS, "signal", "S", "vector", vector, "safe", safe));
  }

  private static String passed(double timeS, String vector) {
    return "{\"type\": \"signal_passed\", \"signal\": \"S\", \"t\": %s, \"vector\": %s}"
        .formatted(timeS, vector == null ? null : '"' + vector + '"');
  }
}
