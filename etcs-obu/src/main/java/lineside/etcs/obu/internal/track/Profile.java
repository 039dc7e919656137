package lineside.etcs.obu.internal.track;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.internal.position.Location;

/**
 * Profile data in order of its start locations, continuous or not (3.6.3.2).
 *
 * @param segments may be of zero length (3.6.3.2.2 e) and may overlap (3.6.3.2.4 d)
 */
public record Profile<T>(List<Segment<T>> segments) {
  /** Half the finest distance that trackside can give. */
  private static final double SEAM_M = 0.05;

  /** Copies the segments. */
  public Profile {
    segments = List.copyOf(segments);
  }

  /** New profile data, which replaces what is stored from {@code start} on (3.7.3.1, 3.7.3.2). */
  public record Update<T>(Location start, List<Segment<T>> segments) {}

  /** A profile that says nothing. */
  public static <T> Profile<T> empty() {
    return new Profile<>(List.of());
  }

  /** This profile in rear of the update's start, and the update from there. */
  public Profile<T> with(Update<T> update) {
    List<Segment<T>> joined = new ArrayList<>(upTo(update.start()).segments);
    joined.addAll(update.segments());
    return new Profile<>(joined);
  }

  /** This profile without what lies beyond a place. */
  public Profile<T> upTo(Location limit) {
    return new Profile<>(
        segments.stream()
            .filter(segment -> limit.isBeyond(segment.from()))
            .map(s -> new Segment<>(s.from(), s.to().orNearer(limit), s.value()))
            .toList());
  }

  /** This profile without the segments that end in rear of a position (A.3.6). */
  public Profile<T> from(double positionM) {
    return segments.isEmpty() || segments.get(0).to().againstMinM() >= positionM
        ? this
        : new Profile<>(segments.stream().filter(s -> s.to().againstMinM() >= positionM).toList());
  }

  /** Whether there is a value for every place between two positions. */
  public boolean covers(double fromM, double toM) {
    double reachedM = fromM;
    for (Segment<T> segment : segments) {
      if (segment.from().estimatedM() > reachedM + SEAM_M) {
        return false;
      }
      reachedM = Math.max(reachedM, segment.to().estimatedM());
      if (segment.to().estimatedM() >= Math.max(fromM, toM) - SEAM_M) {
        return true;
      }
    }
    return false;
  }

  /** Whether the profile begins in advance of a position. */
  public boolean startsBeyond(double positionM) {
    return !segments.isEmpty() && segments.get(0).from().estimatedM() > positionM + SEAM_M;
  }

  /** Whether nothing is stored. */
  public boolean isEmpty() {
    return segments.isEmpty();
  }
}
