package lineside.maps.geojson;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;

/** The only class that uses GeoTools, so that it loads only for a file that needs it. */
final class Epsg {
  private Epsg() {}

  /** Maps east and north to longitude and latitude, or to no number; empty if GeoTools cannot. */
  static Optional<UnaryOperator<double[]>> toWgs84(String code) {
    try {
      CoordinateReferenceSystem source = CRS.getHorizontalCRS(CRS.decode("EPSG:" + code, true));
      if (source == null) {
        return Optional.empty();
      }
      // Not lenient: without its datum shift, a track would lie up to hundreds of metres off.
      MathTransform transform = CRS.findMathTransform(source, DefaultGeographicCRS.WGS84, false);
      return Optional.of(eastNorth -> apply(transform, eastNorth));
    } catch (FactoryException | NoClassDefFoundError e) {
      // The bundle lacks GeographicLib, which the azimuthal equidistant projection needs.
      return Optional.empty();
    }
  }

  private static double[] apply(MathTransform transform, double[] eastNorth) {
    double[] degrees = new double[2];
    try {
      transform.transform(eastNorth, 0, degrees, 0, 1);
      return degrees;
    } catch (TransformException | IllegalArgumentException e) {
      // GeoTools throws the latter when it cannot print a result that is far out of range.
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
