package lineside.per.internal.video;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;

/** Image files: JPEG, PNG, BMP, TIFF, WebP and PNM. */
public final class Stills {
  private static final Pattern IMAGE =
      Pattern.compile("(?i)[^.].*\\.(jpe?g|png|bmp|tiff?|webp|ppm|pgm)");

  /** A number with a fraction, as in a name that is a time; or what lies between numbers. */
  private static final Pattern PART = Pattern.compile("\\d+(\\.\\d+)?|\\D+");

  private Stills() {}

  /** Whether its name is that of an image, and not hidden. */
  public static boolean isImage(Path file) {
    return IMAGE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** The image, upright, at time 0. The caller closes it. */
  public static Picture read(Path file) {
    try (VideoSource source = VideoSource.open(file)) {
      return source.next().orElseThrow();
    }
  }

  /** The images directly in a folder, in natural order: 9.jpg before 10.jpg. At least one. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> images =
          entries
              .filter(file -> isImage(file) && !Files.isDirectory(file))
              .map(Name::of)
              .sorted(Comparator.<Name>naturalOrder().thenComparing(Name::file))
              .map(Name::file)
              .toList();
      if (images.isEmpty()) {
        throw new BadInputException(folder, "holds no image (JPEG, PNG, BMP, TIFF, WebP or PNM)");
      }
      return images;
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  private record Name(Path file, List<String> parts) implements Comparable<Name> {
    static Name of(Path file) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      return new Name(file, PART.matcher(name).results().map(MatchResult::group).toList());
    }

    @Override
    public int compareTo(Name other) {
      for (int i = 0; i < Math.min(parts.size(), other.parts.size()); i++) {
        String a = parts.get(i);
        String b = other.parts.get(i);
        int order =
            isNumber(a) && isNumber(b)
                ? new BigDecimal(a).compareTo(new BigDecimal(b))
                : a.compareTo(b);
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(parts.size(), other.parts.size());
    }

    private static boolean isNumber(String part) {
      return part.charAt(0) >= '0' && part.charAt(0) <= '9';
    }
  }
}
