package lineside.datasets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds which pictures depend on each other. Where nothing tells, all count as one approach: taking
 * them for independent would make every bound too good.
 */
final class Approaches {
  private static final String UNNAMED = "(unnamed)";

  private final Optional<Pattern> pattern;
  private final Map<String, String> joinedTo = new HashMap<>();
  private final Map<String, String> videos = new HashMap<>();

  Approaches(List<LabelledPicture> pictures, Optional<Pattern> pattern) {
    this.pattern = pattern;
    for (LabelledPicture picture : pictures) {
      List<String> names = names(picture);
      for (String name : names) {
        String a = first(name);
        String b = first(names.get(0));
        if (!a.equals(b)) {
          joinedTo.put(a.compareTo(b) < 0 ? b : a, a.compareTo(b) < 0 ? a : b);
        }
        videos.putIfAbsent(name, video(picture));
      }
    }
  }

  boolean areGiven() {
    return !videos.keySet().equals(Set.of(UNNAMED));
  }

  /** The picture with its video, and the first by name of the approaches that are joined to its. */
  LabelledPicture named(LabelledPicture picture) {
    String approach = first(names(picture).get(0));
    Map<Trait, String> group =
        Map.of(Trait.APPROACH, approach, Trait.VIDEO, videos.getOrDefault(approach, UNNAMED));
    return new LabelledPicture(
        picture.id(),
        picture.name(),
        picture.file(),
        picture.canvas(),
        picture.labels(),
        Trait.joined(picture.traits(), group));
  }

  private String first(String name) {
    String first = name;
    for (String next = joinedTo.get(first); next != null; next = joinedTo.get(first)) {
      first = next;
    }
    return first;
  }

  private List<String> names(LabelledPicture picture) {
    String video = video(picture);
    if (pattern.isPresent()) {
      Matcher found = pattern.get().matcher(picture.name());
      return List.of(
          found.find()
              ? Objects.requireNonNullElse(found.group(Math.min(1, found.groupCount())), UNNAMED)
              : UNNAMED);
    }
    List<String> names =
        Stream.concat(Stream.of(picture.traits()), picture.labels().stream().map(Label::traits))
            .flatMap(traits -> Stream.ofNullable(traits.get(Trait.APPROACH)))
            .map(name -> video.equals(UNNAMED) ? name : video + "/" + name)
            .toList();
    return names.isEmpty() ? List.of(video) : names;
  }

  /** A frame taken from a video is often named for it, as in {@code ride.mp4#t=12.5.jpg}. */
  private static String video(LabelledPicture picture) {
    String name = String.valueOf(picture.file().getFileName());
    int mark = name.indexOf("#t=");
    return picture.traits().getOrDefault(Trait.VIDEO, mark > 0 ? name.substring(0, mark) : UNNAMED);
  }
}
