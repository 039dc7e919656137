package lineside.per.internal.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import lineside.per.internal.sensing.SourceStatus.State;
import lineside.per.internal.video.live.CameraCount;
import org.junit.jupiter.api.Test;

class StatusBoardTest {
  @Test
  void aSourceThatFallsSilentFailsAndRecoversWithItsNextPicture() {
    var board = new StatusBoard<>("cab A", CameraCount.class, 2);
    assertThat(board.status(0).state()).isEqualTo(State.STARTING);
    for (int n = 0; n <= 250; n++) {
      board.delivered(n * 0.04 - 0.1, n * 0.04);
    }
    assertThat(board.status(10).summary()).isEqualTo("cab A: 25.0 a second, the last 0.10 s old");

    assertThat(board.status(14).problem()).get().asString().contains("silent");
    assertThat(board.status(14).ratePerS()).isZero();

    board.delivered(15, 15);
    assertThat(board.status(15).problem()).isEmpty();
    assertThat(board.status(15).lastProblem()).isPresent();
  }
}
