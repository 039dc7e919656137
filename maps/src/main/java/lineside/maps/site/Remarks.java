package lineside.maps.site;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.maps.TrackProperties;

/** Collects the remarks of one import, each with the objects that it concerns. */
public final class Remarks {
  private final Map<Remark, Set<String>> objects = new EnumMap<>(Remark.class);

  /** Notes a remark on an object. */
  public void add(Remark remark, String objectId) {
    objects.computeIfAbsent(remark, key -> new LinkedHashSet<>()).add(objectId);
  }

  /** Notes the values that were assumed for a track. */
  public void addAssumed(Set<TrackProperties.Assumed> assumed, String trackId) {
    for (TrackProperties.Assumed value : assumed) {
      add(
          switch (value) {
            case GAUGE -> Remark.GAUGE;
            case SPEED -> Remark.SPEED;
            case HEIGHT -> Remark.HEIGHT;
            case ACCURACY -> Remark.ACCURACY;
          },
          trackId);
    }
  }

  /** The remarks that were made. */
  public List<Remark> made() {
    return List.copyOf(objects.keySet());
  }

  /** The objects that a remark was made on, in the order met. */
  public List<String> objects(Remark remark) {
    return List.copyOf(objects.getOrDefault(remark, Set.of()));
  }
}
