package lineside.maps.geojson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.Node;
import lineside.signalling.geo.GeoPoint;

/** Turns a file's coordinates, with x east and y north, into WGS 84. Heights stay as they are. */
final class ReferenceSystem {
  private static final Pattern EPSG_CODE =
      Pattern.compile("(?i)(?:.*EPSG(?:::?|:[\\d.]+:|/0/))?\\s*(\\d{4,6})");

  private static final Set<String> WGS84_CODES = Set.of("4326", "4979");

  /** The railways of the world lie between these heights. */
  private static final double LOWEST_M = -1500;

  private static final double HIGHEST_M = 9000;

  private final UnaryOperator<double[]> toLongitudeLatitude;

  private ReferenceSystem(UnaryOperator<double[]> toLongitudeLatitude) {
    this.toLongitudeLatitude = toLongitudeLatitude;
  }

  /** The system that the user names, or else the file's own, or else WGS 84 (RFC 7946). */
  static ReferenceSystem of(Node root, Optional<String> named) {
    Node stated = root.get("crs").get("properties");
    String name = named.orElseGet(() -> stated.get("name").text(stated.get("code").text("4326")));
    Matcher code = EPSG_CODE.matcher(name.strip());
    boolean matches = code.matches();
    if (name.toUpperCase(Locale.ROOT).contains("CRS84")
        || (matches && WGS84_CODES.contains(code.group(1)))) {
      return new ReferenceSystem(UnaryOperator.identity());
    }
    return new ReferenceSystem(
        (matches ? Epsg.toWgs84(code.group(1)) : Optional.<UnaryOperator<double[]>>empty())
            .orElseThrow(
                () ->
                    root.error(
                        "the reference system \""
                            + name
                            + "\" is unknown, or cannot be converted to WGS 84; give an EPSG code,"
                            + " such as --crs EPSG:25832, or save the file in WGS 84")));
  }

  /** The point of a GeoJSON position; its height is not a number if the position has none. */
  GeoPoint point(Node position) {
    List<Node> values = position.items();
    if (values.size() < 2) {
      throw position.error("a position needs two coordinates");
    }
    double[] degrees =
        toLongitudeLatitude.apply(new double[] {values.get(0).number(), values.get(1).number()});
    if (!(Math.abs(degrees[0]) <= 180 && Math.abs(degrees[1]) < 89)) {
      throw position.error(
          "is no longitude and latitude of a railway; if the file is projected, name its system,"
              + " such as --crs EPSG:25832");
    }
    boolean hasHeight = values.size() > 2 && values.get(2).isPresent();
    return new GeoPoint(
        degrees[1],
        degrees[0],
        hasHeight ? values.get(2).numberIn(LOWEST_M, HIGHEST_M) : Double.NaN);
  }

  List<GeoPoint> points(Node positions) {
    return positions.items().stream().map(this::point).toList();
  }
}
