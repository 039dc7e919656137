package lineside.per.internal.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFolderTest {
  @TempDir Path folder;

  private Path green(String name, int width) {
    try (Mat image = new Mat(131, width, opencv_core.CV_8UC3, new Scalar(120, 220, 10, 0))) {
      opencv_imgcodecs.imwrite(folder.resolve(name).toString(), image);
    }
    return folder.resolve(name);
  }

  @Test
  void imagesComeInNaturalOrder() throws IOException {
    List<String> ordered = List.of("5.25.png", "5.5.png", "f2.jpg", "F9.JPG", "f010.jpg");
    for (String name : ordered) {
      Files.createFile(folder.resolve(name));
    }
    Files.createFile(folder.resolve("._f2.jpg"));
    Files.createFile(folder.resolve("Thumbs.db"));
    assertThat(Stills.list(folder)).isEqualTo(ordered.stream().map(folder::resolve).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.jpg", "a%02d.png", "a.bmp", "a.tif", "a.ppm"})
  void aGreenLampStaysGreen(String name) {
    try (Picture picture = Stills.read(green(name, 45));
        Mat pixel = picture.bgr(new Region(44, 130, 1, 1))) {
      assertThat(pixel.data().get(0) & 0xFF).isCloseTo(120, within(3));
      assertThat(pixel.data().get(1) & 0xFF).isCloseTo(220, within(3));
      assertThat(pixel.data().get(2) & 0xFF).isCloseTo(10, within(3));
      assertThat(picture.luma().at(44, 130)).isCloseTo(146, within(2));
    }
  }

  @Test
  void aPhotoTakenOnItsSideIsSetUpright() throws IOException {
    byte[] plain = Files.readAllBytes(green("a.jpg", 45));
    ByteArrayOutputStream tagged = new ByteArrayOutputStream();
    // An Exif segment with one entry: orientation 6.
    tagged.write(
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    tagged.write(plain, 2, plain.length - 2);
    try (Picture picture =
        Stills.read(Files.write(folder.resolve("a.jpg"), tagged.toByteArray()))) {
      assertThat(picture.bounds()).isEqualTo(new Region(0, 0, 131, 45));
    }
  }

  @Test
  void anImageThatCannotBeUsedLeavesAGap() throws IOException {
    for (int n = 1; n <= 6; n++) {
      green(n + ".jpg", n == 4 ? 50 : 400);
    }
    byte[] whole = Files.readAllBytes(folder.resolve("3.jpg"));
    Files.write(folder.resolve("3.jpg"), Arrays.copyOf(whole, whole.length - 400));
    try (VideoSource video = VideoSource.open(folder, OptionalDouble.of(10))) {
      video.skipTo(0.15);
      try (Picture picture = video.next().orElseThrow()) {
        assertThat(picture.timeS()).isEqualTo(0.4);
      }
      assertThat(video.info().frames()).hasValue(6);
      assertThat(video.warnings()).singleElement().asString().contains("left out: 2", "3.jpg");
    }
  }

  @Test
  void aFolderNeedsImagesAndARate() {
    assertThatThrownBy(() -> VideoSource.open(folder)).hasMessageContaining("holds no image");
    green("1.png", 45);
    assertThatThrownBy(() -> VideoSource.open(folder)).hasMessageContaining("--fps");
    assertThatThrownBy(() -> VideoSource.open(folder, OptionalDouble.of(0)))
        .hasMessageContaining("above 0");
  }
}
