package lineside.per.internal.video;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;

/** Images taken at a steady rate. One that cannot be used leaves a gap in time. */
final class ImageFolder implements VideoSource {
  private final Path folder;
  private final List<Path> images;
  private final VideoInfo info;
  private final Sampler sampler;
  private int index;
  private int unusable;
  private String firstFault = "";

  ImageFolder(Path folder, List<Path> images, double ratePerS, double wantedPerS) {
    sampler = new Sampler(ratePerS, wantedPerS);
    this.folder = folder;
    this.images = images;
    try (Picture first = Stills.read(images.get(0))) {
      info =
          new VideoInfo(
              first.width(),
              first.height(),
              1,
              ratePerS,
              OptionalLong.of(images.size()),
              OptionalDouble.of(images.size() / ratePerS),
              Optional.empty(),
              "images");
    }
  }

  @Override
  public VideoInfo info() {
    return info;
  }

  @Override
  public Optional<Picture> next() {
    while (index < images.size()) {
      double timeS = index / info.ratePerS();
      if (!sampler.takes(timeS)) {
        index++;
        continue;
      }
      try {
        return Optional.of(read(images.get(index++)).retimed(timeS));
      } catch (BadInputException e) {
        if (unusable++ == 0) {
          firstFault = String.valueOf(e.getMessage());
        }
      }
    }
    return Optional.empty();
  }

  private Picture read(Path image) {
    Picture picture = Stills.read(image);
    if (picture.width() != info.width() || picture.height() != info.height()) {
      picture.close();
      throw new BadInputException(
          image, "is not " + info.width() + "x" + info.height() + " like the first");
    }
    return picture;
  }

  @Override
  public void skipTo(double timeS) {
    double first = Math.ceil(timeS * info.ratePerS() - 1e-6);
    index = Math.max(index, (int) Math.min(images.size(), first));
  }

  @Override
  public long framesPassed() {
    return index;
  }

  @Override
  public List<String> warnings() {
    return unusable == 0
        ? List.of()
        : List.of(folder + ": images left out: " + unusable + "; the first, " + firstFault);
  }

  @Override
  public void close() {
    index = images.size();
  }
}
