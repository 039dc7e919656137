package lineside.maps.file;

import java.nio.file.Path;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.geojson.GeoJsonSite;
import lineside.maps.osm.OsmOptions;
import lineside.maps.osm.OsmSite;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFault;
import lineside.maps.site.SiteImport;
import lineside.signalling.internal.frame.Catalogue;

/**
 * Makes a Digital Map from a source file of any kind.
 *
 * @param crs the reference system of a GeoJSON file that states none, or a wrong one
 */
public record MapImport(
    Catalogue catalogue, EngineeringRules rules, Optional<String> crs, OsmOptions osm) {
  /** An import with the built-in frame types and the default rules. */
  public static MapImport standard() {
    return new MapImport(
        Catalogue.builtIn(), EngineeringRules.defaults(), Optional.empty(), OsmOptions.STANDARD);
  }

  /** The same import, with a user's frame types too. */
  public MapImport withFrameTypes(Path file) {
    return new MapImport(catalogue.with(file), rules, crs, osm);
  }

  /** The map of a source, where the remarks do not matter. */
  public DigitalMap read(Path source) {
    return read(source, new Remarks());
  }

  /**
   * The map of a site, a network or an OpenStreetMap extract.
   *
   * @throws BadInputException if the source cannot be used
   */
  public DigitalMap read(Path source, Remarks remarks) {
    try {
      return SiteImport.toMap(site(source, remarks), rules, remarks);
    } catch (SiteFault e) {
      throw new BadInputException(source, String.valueOf(e.getMessage()));
    }
  }

  private Site site(Path source, Remarks remarks) {
    return switch (SourceKind.of(source)) {
      case JSON -> geoJson(source, remarks);
      case PBF -> OsmSite.fromPbf(source, osm, catalogue, rules, remarks);
      case XML, GZIP -> OsmSite.fromXml(source, osm, catalogue, rules, remarks);
      case OTHER ->
          throw new BadInputException(
              source,
              "is neither GeoJSON nor OpenStreetMap XML or PBF; unpack or convert it first");
    };
  }

  private Site geoJson(Path source, Remarks remarks) {
    Node root = Node.json(source);
    if (MapFile.isMap(root)) {
      throw root.error("is a Digital Map already; use it as it is");
    }
    return GeoJsonSite.read(root, crs, catalogue, rules, remarks);
  }
}
