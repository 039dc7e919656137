package lineside.per.internal.video.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lineside.per.internal.sensing.StatusBoard;
import lineside.per.internal.video.Clip;
import lineside.per.internal.video.Container;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveDecoderTest {
  @TempDir Path folder;

  private static Parcel parcel(AVPacket packet, int n, boolean damaged) {
    return new Parcel(packet, n / 25.0, n / 25.0, true, damaged);
  }

  private static Parcel empty(int n, boolean key) {
    return parcel(avcodec.av_packet_alloc().flags(key ? avcodec.AV_PKT_FLAG_KEY : 0), n, false);
  }

  /** The numbers of the pictures that come out of 30, with a key picture every 12. */
  private List<Integer> decode(BiFunction<AVPacket, Integer, Parcel> transport) throws Exception {
    Clip clip = new Clip();
    clip.encoder = "libopenh264";
    clip.frames = 30;
    var board = new StatusBoard<>("camera", CameraCount.class, 2);
    List<Integer> numbers = new ArrayList<>();
    try (Container container = Container.open(clip.write(folder.resolve("cab.ts")));
        var newest = new NewestPicture(board);
        var decoder = new LiveDecoder(container.stream(), newest, board)) {
      for (int n = 0; n < clip.frames; n++) {
        decoder.decode(transport.apply(container.read(), n), false);
        for (Shot shot : newest.take(0).stream().toList()) {
          assertThat(shot.arrivedS()).as("no picture is held back").isEqualTo(n / 25.0);
          shot.picture().close();
          numbers.add(n);
        }
      }
    }
    return numbers;
  }

  private static List<Integer> allBut(int from, int until) {
    return IntStream.range(0, 30).filter(n -> n < from || n >= until).boxed().toList();
  }

  @Test
  void aPictureThatTheDecoderPatchesUpIsNoEvidenceNorAreThoseThatRestOnIt() throws Exception {
    assertThat(decode((it, n) -> parcel(n == 5 ? it.size(it.size() - 8) : it, n, false)))
        .isEqualTo(allBut(5, 12));
  }

  @Test
  void aKeyPictureThatLostAPacketHealsNothing() throws Exception {
    assertThat(decode((it, n) -> parcel(it, n, n == 12))).isEqualTo(allBut(12, 24));
  }

  @Test
  void aDecoderThatFellBehindGoesOnFromTheNewestKeyPicture() throws Exception {
    List<Parcel> skipped = new ArrayList<>();
    var backlog = new Backlog(skipped::add);
    IntStream.range(0, 30).forEach(n -> backlog.add(empty(n, n % 12 == 0)));

    Backlog.Next next = backlog.take();

    assertThat(next.parcel().takenS()).isEqualTo(24 / 25.0);
    assertThat(next.afterGap()).isTrue();
    assertThat(skipped).hasSize(24);
    assertThat(backlog.take().afterGap()).isFalse();
  }

  @Test
  void theBacklogDoesNotGrowWhileNoKeyPictureComes() throws Exception {
    List<Parcel> skipped = new ArrayList<>();
    var backlog = new Backlog(skipped::add);
    IntStream.range(0, 500).forEach(n -> backlog.add(empty(n, n == 0)));
    backlog.end();

    assertThat(backlog.take()).isNull();
    assertThat(skipped).hasSize(500);
  }
}
