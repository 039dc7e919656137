package lineside.app.map;

import java.nio.file.Path;
import java.util.Optional;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import lineside.maps.file.SiteExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code map export}. */
@Command(
    name = "export",
    description = "Write a Digital Map as GeoJSON, to view or mend it in QGIS and import it again.",
    footer = "%nExample:%n  lineside map export line.json -o line.geojson")
final class ExportCommand implements Runnable {
  @Mixin MapArgument mapArgument;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "GEOJSON",
      description = "The file to write.")
  Path out;

  @Option(names = "--route", paramLabel = "ROUTE", description = "A route to draw too.")
  @Nullable Path routeFile;

  @Override
  public void run() {
    Outputs.refuseToReplace(out, mapArgument.file());
    DigitalMap map = MapFile.read(mapArgument.file());
    SiteExport.write(
        map, Optional.ofNullable(routeFile).map(file -> RouteFile.read(file, map)), out);
  }
}
