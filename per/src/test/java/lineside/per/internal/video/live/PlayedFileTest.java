package lineside.per.internal.video.live;

import static lineside.testkit.Programs.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.sensing.SourceStatus.State;
import lineside.per.internal.video.Clip;
import lineside.per.internal.video.Mp4Writer;
import lineside.per.internal.video.VideoSource;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class PlayedFileTest {
  @TempDir Path folder;
  private volatile double nowS;

  private LiveCamera play(Path file, Playback playback) {
    return LiveCamera.start(
        new CameraSource.File(file), new CameraOptions(0, 2, playback), () -> nowS);
  }

  private Path h264(int frames) {
    Clip clip = new Clip();
    clip.encoder = "libopenh264";
    clip.frames = frames;
    return clip.write(folder.resolve("cab.mp4"));
  }

  /** Moves the clock to a picture's time, and gives that picture's number in the clip. */
  private long pictureAt(LiveCamera camera, double timeS) throws InterruptedException {
    nowS = timeS + 0.001;
    while (true) {
      try (Picture picture = camera.take(60).orElseThrow().picture()) {
        if (picture.timeS() > timeS - 0.001) {
          assertThat(picture.timeS()).isCloseTo(timeS, within(0.001));
          return Math.round((picture.luma().at(50, 40) - Clip.luma(0)) / 2.0);
        }
      }
    }
  }

  static long picturesIn(List<CodedPicture> coded, Path folder) throws IOException {
    Path file = folder.resolve("tap.h264");
    try (var out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      for (CodedPicture picture : coded) {
        out.write(picture.data().duplicate());
      }
    }
    long pictures = 0;
    try (VideoSource video = VideoSource.open(file)) {
      for (Optional<Picture> next = video.next(); next.isPresent(); next = video.next()) {
        next.get().close();
        pictures++;
      }
    }
    return pictures;
  }

  @Test
  void eachPictureComesAtItsTimeAndNoSoonerLapAfterLap() throws Exception {
    try (LiveCamera camera = play(h264(25), Playback.looping(10))) {
      nowS = 9.99;
      assertThat(camera.take(0.1)).isEmpty();
      assertThat(pictureAt(camera, 10)).isZero();
      assertThat(pictureAt(camera, 10.4)).isEqualTo(10);
      assertThat(pictureAt(camera, 11.2)).isEqualTo(5);
      assertThat(pictureAt(camera, 500.6)).isEqualTo(15);
      assertThat(camera.status().count(CameraCount.RECEIVED)).isLessThan(100);
      assertThat(camera.status().count(CameraCount.RECONNECTIONS)).isZero();
    }
  }

  @Test
  void aPeriodCutsTheLap() throws Exception {
    try (LiveCamera camera = play(h264(25), Playback.every(0, 0.6))) {
      assertThat(pictureAt(camera, 0.56)).isEqualTo(14);
      assertThat(pictureAt(camera, 0.68)).isEqualTo(2);
    }
  }

  @Test
  void aSlowTakerGetsOnlyTheNewestPictureAndLearnsOfTheOthers() throws Exception {
    nowS = 100;
    try (LiveCamera camera = play(new Clip().write(folder.resolve("b.mp4")), Playback.once(0))) {
      await("the end", () -> camera.status().state() == State.ENDED);

      Shot shot = camera.take(0).orElseThrow();
      try (Picture picture = shot.picture()) {
        assertThat(picture.timeS()).isCloseTo(3.96, within(0.001));
        assertThat(picture.luma().at(50, 40)).isCloseTo(Clip.luma(99), within(1));
      }
      assertThat(shot.droppedS()).hasSizeGreaterThan(80);
      assertThat(camera.status().ageS().orElseThrow()).isCloseTo(96.04, within(0.001));
      assertThat(camera.take(0)).isEmpty();
    }
  }

  @Test
  void theTapOfAnMp4CanBeDecodedFromAnyKeyPicture() throws Exception {
    List<CodedPicture> coded = new CopyOnWriteArrayList<>();
    try (LiveCamera camera = play(h264(30), Playback.once(1))) {
      camera.tap(coded::add);
      nowS = 10;
      await("the end", () -> camera.status().state() == State.ENDED);
    }
    assertThat(coded).hasSize(30);
    assertThat(coded.get(12).key()).isTrue();
    assertThat(coded.get(12).timeS()).isCloseTo(1.48, within(0.001));
    assertThat(picturesIn(coded.subList(12, 30), folder)).isEqualTo(18);
  }

  @Test
  void startingAgainAndAgainLeavesNoPicturesBehind() throws Exception {
    Path file = folder.resolve("large.mp4");
    try (Mp4Writer writer = Mp4Writer.create(file, 1920, 1080, 25, Optional.empty());
        Mat grey = new Mat(1080, 1920, opencv_core.CV_8UC3, Scalar.all(90))) {
      writer.write(grey, 0);
      writer.write(grey, 0.04);
      writer.finish();
    }
    try (LiveCamera camera = play(file, Playback.every(0, 1))) {
      long warm = 0;
      for (int lap = 0; lap < 120; lap++) {
        pictureAt(camera, lap + 0.04);
        warm = lap == 40 ? Pointer.physicalBytes() : warm;
      }
      // One picture lost in each lap would be 245 MB.
      assertThat(Pointer.physicalBytes() - warm).isLessThan(150L << 20);
    }
  }

  @Test
  void aFileThatIsNoVideoIsRefusedAtOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("cab.mp4"), "timetable");
    assertThatThrownBy(() -> play(file, Playback.once(0))).isInstanceOf(BadInputException.class);
  }
}
