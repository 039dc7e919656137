package lineside.per.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoFileTest {
  @TempDir Path folder;
  private final Clip clip = new Clip();

  /** A picture's time, and which of the clip's pictures it shows. */
  private record Seen(double timeS, int number) {}

  private static Optional<Seen> next(VideoSource video) {
    return video
        .next()
        .map(
            picture -> {
              try (picture) {
                int number = Math.round((picture.luma().at(40, 40) - Clip.luma(0)) / 2f);
                return new Seen(Math.rint(picture.timeS() * 1000) / 1000, number);
              }
            });
  }

  private static List<Seen> rest(VideoSource video) {
    List<Seen> all = new ArrayList<>();
    for (Optional<Seen> seen = next(video); seen.isPresent(); seen = next(video)) {
      all.add(seen.get());
    }
    return all;
  }

  private VideoSource open(String name) {
    return VideoSource.open(clip.write(folder.resolve(name)));
  }

  private static void cut(Path file, double share) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, (int) (share * bytes.length)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cab.mp4", "cab.mkv", "cab.ts"})
  void aCameraThatStartsLateAndDropsPicturesKeepsEachOnesTime(String name) {
    clip.encoder = "libopenh264";
    clip.frames = 30;
    clip.timeS = n -> 100 + (n < 10 ? n : n < 20 ? 3 * n : n + 40) / 25.0;
    try (VideoSource video = open(name)) {
      assertThat(rest(video))
          .hasSize(30)
          .contains(new Seen(0, 0), new Seen(0.36, 9), new Seen(1.2, 10), new Seen(2.76, 29));
      assertThat(video.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"cab.mp4,mpeg4", "cab.mkv,libopenh264", "cab.ts,mpeg2video", "cab.avi,mpeg4"})
  void skippingLandsOnTheWantedPictureAndStillCountsAll(String name, String encoder) {
    clip.encoder = encoder;
    try (VideoSource video = open(name)) {
      assertThat(video.info().durationS().orElseThrow()).isCloseTo(4, within(0.1));
      for (int number : new int[] {3, 4, 22, 23, 24, 61, 70, 98}) {
        video.skipTo(number / 25.0);
        assertThat(next(video)).contains(new Seen(number / 25.0, number));
      }
      video.skipTo(1);
      assertThat(next(video)).contains(new Seen(3.96, 99));
      video.skipTo(Double.POSITIVE_INFINITY);
      assertThat(video.next()).isEmpty();
      assertThat(video.framesPassed()).isEqualTo(100);
      assertThat(video.warnings()).isEmpty();
    }
  }

  private VideoSource thinned(String name) {
    return VideoSource.open(clip.write(folder.resolve(name)), OptionalDouble.empty(), 12);
  }

  @ParameterizedTest
  @CsvSource({
    "cab.mp4,mpeg4",
    "cab.mkv,libopenh264",
    "cab.ts,mpeg2video",
    "cab.avi,mpeg4",
    "cab.mkv,ffv1"
  })
  void aThinnedVideoHasNoLongGapAndStillCountsAll(String name, String encoder) {
    clip.encoder = encoder;
    try (VideoSource video = thinned(name)) {
      List<Seen> seen = rest(video);
      assertThat(seen).hasSize(60).allMatch(it -> Math.round(25 * it.timeS()) == it.number());
      for (int i = 1; i < seen.size(); i++) {
        assertThat(seen.get(i).number() - seen.get(i - 1).number()).isBetween(1, 3);
      }
      assertThat(video.framesPassed()).isEqualTo(100);
      assertThat(video.warnings()).isEmpty();
    }
  }

  @Test
  void thinningPrefersThePicturesThatOthersReferTo() {
    try (VideoSource video = thinned("cab.mp4")) {
      // Two B-frames lie between any two of these.
      assertThat(rest(video)).extracting(Seen::number).contains(0, 3, 6, 9, 12, 15, 18, 21, 24);
    }
  }

  @Test
  void skippingDoesNotChangeWhichPicturesAreTaken() {
    try (VideoSource played = thinned("played.mp4");
        VideoSource skipped = thinned("skipped.mp4")) {
      skipped.skipTo(1.47);
      assertThat(rest(skipped))
          .isEqualTo(rest(played).stream().filter(it -> it.timeS() > 1.47).toList());
    }
  }

  @Test
  void aLampThatIsLitInEveryOtherPictureIsSeenBothWaysInEachHalfSecond() {
    clip.encoder = "libopenh264";
    try (VideoSource video = thinned("cab.mp4")) {
      assertThat(
              rest(video).stream()
                  .map(it -> (int) (2 * it.timeS()) + ":" + it.number() % 2)
                  .distinct())
          .hasSize(2 * 8);
    }
  }

  @Test
  void aSlowCameraIsNotThinned() {
    clip.frames = 30;
    clip.timeS = n -> 2 * n / 25.0;
    try (VideoSource video = thinned("cab.mp4")) {
      assertThat(rest(video)).hasSize(30);
    }
  }

  @Test
  void theTwoInstantsOfAnInterlacedPictureAreNotCombed() {
    clip.encoder = "mpeg2video";
    clip.interlaced = true;
    clip.frames = 10;
    try (VideoSource video = open("cab.ts")) {
      video.skipTo(0.2);
      try (Picture picture = video.next().orElseThrow()) {
        assertThat(picture.timeS()).isCloseTo(0.2, within(1e-6));
        assertThat(picture.luma().at(40, 41)).isCloseTo(picture.luma().at(40, 40), within(10));
      }
      assertThat(rest(video)).hasSize(4);
    }
  }

  @Test
  void tenBitsBecomeEight() {
    clip.encoder = "ffv1";
    clip.tenBits = true;
    clip.frames = 20;
    try (VideoSource video = open("cab.mkv")) {
      assertThat(rest(video)).hasSize(20).contains(new Seen(0.76, 19));
    }
  }

  @ParameterizedTest
  @CsvSource({"90,64,60,3", "180,96,92,60", "270,64,3,92"})
  void aPhonesRotationTagIsObeyed(int clockwiseDeg, int width, int whiteX, int whiteY) {
    clip.clockwiseDeg = clockwiseDeg;
    clip.frames = 3;
    try (VideoSource video = open("cab.mp4");
        Picture picture = video.next().orElseThrow()) {
      assertThat(video.info().width()).isEqualTo(picture.width()).isEqualTo(width);
      assertThat(picture.luma().at(whiteX, whiteY)).isCloseTo(Clip.WHITE, within(3));
      assertThat(picture.luma().at(3, 3)).isCloseTo(Clip.luma(0), within(3));
    }
  }

  @Test
  void widePixelsAreMadeSquare() {
    clip.widePixelsInThirds = 4;
    clip.frames = 3;
    try (VideoSource video = open("cab.mp4")) {
      assertThat(video.info().width()).isEqualTo(128);
      assertThat(video.info().pixelAspect()).isCloseTo(4 / 3.0, within(1e-9));
    }
  }

  /** Y 20 and V 200: red is 1.164 (20 - 16) + 72 k, with k 1.596 or 1.793, or 20 + 72 x 1.575. */
  @ParameterizedTest
  @CsvSource({"false,false,120", "true,false,134", "true,true,133"})
  void colourFollowsTheTaggedMatrixAndRange(boolean bt709, boolean full, int red) {
    clip.encoder = "ffv1";
    clip.frames = 1;
    clip.v = 200;
    clip.colourSpace = bt709 ? avutil.AVCOL_SPC_BT709 : avutil.AVCOL_SPC_UNSPECIFIED;
    clip.range = full ? avutil.AVCOL_RANGE_JPEG : avutil.AVCOL_RANGE_MPEG;
    try (VideoSource video = open("cab.mkv");
        Picture picture = video.next().orElseThrow();
        Mat pixel = picture.bgr(new Region(95, 63, 1, 1))) {
      assertThat(pixel.data().get(2) & 0xFF).isEqualTo(red);
      assertThat(pixel.data().get(0) & 0xFF).isEqualTo(full ? 20 : 5);
    }
  }

  @Test
  void theStartComesFromTheFileUnlessTheClockWasNeverSet() {
    clip.frames = 2;
    clip.created = "2024-05-14T08:00:00Z";
    try (VideoSource video = open("set.mp4")) {
      assertThat(video.info().start()).contains(Instant.parse(clip.created));
    }
    clip.created = "1970-01-01T00:05:00Z";
    try (VideoSource video = open("unset.mp4")) {
      assertThat(video.info().start()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cab.mp4", "cab.mkv", "cab.avi"})
  void aVideoThatBreaksOffKeepsWhatCameBeforeAndSaysSo(String name) throws IOException {
    Path file = clip.write(folder.resolve(name));
    cut(file, 0.7);
    try (VideoSource video = VideoSource.open(file)) {
      assertThat(rest(video)).hasSizeBetween(20, 80).startsWith(new Seen(0, 0));
      assertThat(video.warnings().get(0)).contains(name, "breaks off", "should last 4.0 s");
    }
    try (VideoSource video = VideoSource.open(file)) {
      video.skipTo(Double.POSITIVE_INFINITY);
      assertThat(video.warnings().get(0)).contains("breaks off");
    }
  }

  @Test
  void noPictureIsPatchedWithOldPixels() throws IOException {
    clip.encoder = "mpeg2video";
    Path file = clip.write(folder.resolve("cab.mkv"));
    byte[] bytes = Files.readAllBytes(file);
    // Spoils the start code of the third slice, which holds row 40, in one picture.
    int at = bytes.length / 2;
    while (!Arrays.equals(bytes, at, at + 4, new byte[] {0, 0, 1, 3}, 0, 4)) {
      at++;
    }
    Arrays.fill(bytes, at, at + 4, (byte) 0xFF);
    try (VideoSource video = VideoSource.open(Files.write(file, bytes))) {
      assertThat(rest(video))
          .hasSizeBetween(80, 99)
          .allSatisfy(seen -> assertThat(seen.timeS()).isEqualTo(seen.number() / 25.0));
      assertThat(video.warnings()).singleElement().asString().contains("damaged pictures");
    }
  }

  @Test
  void twoRecordingsInOneFileEndWithTheFirst() throws IOException {
    clip.encoder = "libopenh264";
    Path file = clip.write(folder.resolve("cab.ts"));
    Files.write(file, Files.readAllBytes(file), StandardOpenOption.APPEND);
    try (VideoSource video = VideoSource.open(file)) {
      assertThat(rest(video)).hasSizeBetween(99, 100);
      assertThat(video.warnings().get(0)).contains("clock jumps back");
    }
  }

  @Test
  void aBareStreamTakesTheGivenRate() {
    clip.encoder = "libopenh264";
    Path file = clip.write(folder.resolve("cab.h264"));
    try (VideoSource video = VideoSource.open(file, OptionalDouble.of(10))) {
      video.skipTo(5);
      assertThat(next(video)).contains(new Seen(5, 50));
      assertThat(video.warnings()).singleElement().asString().contains("no timestamps");
    }
  }

  @Test
  void whatIsNoVideoIsRefusedByName() throws IOException {
    Path headless = clip.write(folder.resolve("headless.mp4"));
    cut(headless, 0.02);
    clip.write(folder.resolve("part.ts"));
    List<Path> files =
        List.of(
            folder.resolve("missing.mp4"),
            Files.createFile(folder.resolve("empty.mp4")),
            Files.writeString(folder.resolve("notes.txt"), "time,latitude,longitude\n".repeat(500)),
            Files.writeString(folder.resolve("text.jpg"), "no picture"),
            Files.writeString(folder.resolve("list.mp4"), "ffconcat version 1.0\nfile part.ts\n"),
            Files.writeString(
                folder.resolve("list.m3u8"),
                "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\npart.ts\n#EXT-X-ENDLIST\n"),
            headless);
    for (Path file : files) {
      assertThatThrownBy(() -> VideoSource.open(file), "%s", file)
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(file.toString());
    }
  }

  /** Leaking the decoded or the converted pictures would cost 300 MB or more. */
  @Test
  void memoryStaysFlat() {
    assumeTrue(Pointer.physicalBytes() > 0, "the system does not tell the process's memory");
    Path file = folder.resolve("cab.mp4");
    try (Mp4Writer writer = Mp4Writer.create(file, 1280, 720, 25, Optional.empty());
        Mat grey = new Mat(720, 1280, opencv_core.CV_8UC3, Scalar.all(90))) {
      for (int n = 0; n < 25; n++) {
        writer.write(grey, n / 25.0);
      }
      writer.finish();
    }
    long before = 0;
    for (int round = 0; round < 11; round++) {
      before = round == 2 ? nativeBytes() : before;
      try (VideoSource video = VideoSource.open(file)) {
        for (Optional<Picture> next = video.next(); next.isPresent(); next = video.next()) {
          try (Picture picture = next.get()) {
            picture.bgr().close();
          }
        }
      }
    }
    assertThat(nativeBytes() - before).isLessThan(100L << 20);
  }

  private static long nativeBytes() {
    return Pointer.physicalBytes() - Runtime.getRuntime().totalMemory();
  }
}
