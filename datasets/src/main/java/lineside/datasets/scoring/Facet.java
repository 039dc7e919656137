package lineside.datasets.scoring;

import java.util.EnumMap;
import java.util.Map;
import lineside.datasets.Trait;
import lineside.files.Numbers;
import lineside.per.internal.lamps.Box;

/** What the figures are broken down by. */
public enum Facet {
  SIZE,
  DISTANCE,
  WEATHER,
  LIGHT,
  FRAME_TYPE,
  OWN_TRACK,
  LABEL;

  /** The facets of a label with these traits. */
  public static Map<Facet, String> of(String category, Map<Trait, String> traits) {
    Map<Facet, String> facets = new EnumMap<>(Facet.class);
    facets.put(LABEL, category);
    Map.of(
            WEATHER,
            Trait.WEATHER,
            LIGHT,
            Trait.LIGHT,
            FRAME_TYPE,
            Trait.FRAME_TYPE,
            OWN_TRACK,
            Trait.OWN_TRACK)
        .forEach((facet, trait) -> facets.compute(facet, (key, none) -> traits.get(trait)));
    Numbers.parse(traits.getOrDefault(Trait.DISTANCE_M, ""))
        .ifPresent(it -> facets.put(DISTANCE, band(it, "m", 50, 100, 150, 200, 300)));
    return facets;
  }

  /** By the longer side. Each band holds its lower end. */
  static String size(Box box) {
    return band(box.longerSide() + 1e-3, "px", 6, 12, 32, 96);
  }

  private static String band(double value, String unit, int... ends) {
    int from = 0;
    for (int end : ends) {
      if (value < end) {
        return from + " to " + end + " " + unit;
      }
      from = end;
    }
    return from + " " + unit + " and more";
  }
}
