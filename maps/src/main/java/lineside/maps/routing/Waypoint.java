package lineside.maps.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Landmark;
import lineside.maps.NearbyTrack;
import lineside.maps.Track;
import lineside.maps.TrackPosition;
import lineside.signalling.geo.GeoPoint;

/**
 * A place that a route must pass, as the positions that would do.
 *
 * @param name as the user gave it
 */
public record Waypoint(String name, List<Waypoint.Choice> choices) {
  private static final Pattern COORDINATES =
      Pattern.compile("\\s*(-?\\d{1,2}\\.\\d+)\\s*[,; ]\\s*(-?\\d{1,3}\\.\\d+)\\s*");
  private static final Pattern DIRECTED = Pattern.compile("(?i)(.+):(forward|backward)");

  private static final double SEARCH_M = 500;

  /** A point picked on a map may mean any track of the line or station there. */
  private static final double CHOICE_M = 30;

  /** A position that would do, and how far it lies from what was asked for. */
  public record Choice(TrackPosition position, double awayM) {}

  /** Copies the list. */
  public Waypoint {
    choices = List.copyOf(choices);
  }

  /**
   * The place that a text names: a signal's or point's id, a track's id with an optional {@code
   * :forward} or {@code :backward}, or {@code latitude,longitude}.
   *
   * @throws BadInputException if the map has no such place
   */
  public static Waypoint parse(DigitalMap map, String text) {
    List<Choice> choices = landmark(map, text);
    if (choices.isEmpty()) {
      choices = track(map, text);
    }
    Matcher coordinates = COORDINATES.matcher(text);
    if (choices.isEmpty() && coordinates.matches()) {
      choices =
          near(
              map,
              new GeoPoint(
                  Double.parseDouble(coordinates.group(1)),
                  Double.parseDouble(coordinates.group(2)),
                  0));
    }
    if (choices.isEmpty()) {
      throw new BadInputException(
          "\""
              + text
              + "\" is no signal or track of the map, and no latitude,longitude within 500 m of a track");
    }
    return new Waypoint(text, choices);
  }

  /** An OpenStreetMap signal, whose id is {@code name@node}, also answers to either part. */
  private static List<Choice> landmark(DigitalMap map, String text) {
    List<Landmark> found =
        map.landmark(text)
            .map(List::of)
            .orElseGet(
                () ->
                    map.landmarks().stream()
                        .filter(
                            it -> it.id().startsWith(text + "@") || it.id().endsWith("@" + text))
                        .toList());
    if (found.size() > 1) {
      throw new BadInputException(
          "\""
              + text
              + "\" names several signals; give one of "
              + found.stream().limit(10).map(Landmark::id).collect(Collectors.joining(", ")));
    }
    return found.stream()
        .flatMap(
            it ->
                it instanceof BaliseGroup && it.frames().isEmpty()
                    ? Stream.of(it.position(), it.position().reversed())
                    : Stream.of(it.position()))
        .map(position -> new Choice(position, 0))
        .toList();
  }

  /** The middle of a track; of a line that switches cut up, the middle of any part. */
  private static List<Choice> track(DigitalMap map, String text) {
    Matcher directed = DIRECTED.matcher(text);
    String id = directed.matches() ? directed.group(1) : text;
    List<Choice> choices = new ArrayList<>();
    for (Track track : map.network().tracks()) {
      for (Direction direction : Direction.values()) {
        if ((track.id().equals(id) || track.sourceId().equals(id))
            && (!directed.matches() || direction.name().equalsIgnoreCase(directed.group(2)))) {
          choices.add(new Choice(new TrackPosition(track, track.lengthM() / 2, direction), 0));
        }
      }
    }
    return choices;
  }

  private static List<Choice> near(DigitalMap map, GeoPoint point) {
    List<NearbyTrack> near = map.network().near(point, SEARCH_M);
    return near.stream()
        .filter(it -> it.distanceM() <= near.get(0).distanceM() + CHOICE_M)
        .flatMap(
            it ->
                Arrays.stream(Direction.values())
                    .map(way -> new Choice(it.facing(way), it.distanceM())))
        .toList();
  }
}
