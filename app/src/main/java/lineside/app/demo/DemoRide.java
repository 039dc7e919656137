package lineside.app.demo;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.per.camera.CameraFile;

/** The files of the built-in ride, in one folder. */
public record DemoRide(Path folder) {
  static final Instant START = Instant.parse("2025-06-12T09:30:00Z");

  private static final double PICTURES_PER_S = 8;

  /** Writes every file, replacing those of an earlier demo. Progress goes to {@code err}. */
  public static DemoRide write(Path folder, PrintWriter err) {
    return write(folder, PICTURES_PER_S, err);
  }

  static DemoRide write(Path folder, double picturesPerS, PrintWriter err) {
    var ride = new DemoRide(folder);
    ride.claimFolder();
    DemoDrive drive = DemoDrive.drive();
    AtomicFile.write(ride.site(), DemoSite.geoJson());
    DigitalMap map = MapImport.standard().read(ride.site());
    MapFile.write(map, ride.map());
    CameraFile.write(ride.camera(), DemoCamera.asMeasured());
    AtomicFile.write(ride.positions(), DemoLogs.nmea(drive.journey(), START));
    AtomicFile.write(ride.balises(), DemoLogs.balises(drive.journey(), map));
    DemoVideo.write(ride.video(), drive, START, picturesPerS, err);
    return ride;
  }

  /** The files have ordinary names, which a real recording in this folder may have too. */
  private void claimFolder() {
    Path note = folder.resolve("RENDERED.txt");
    for (Path file : List.of(video(), positions(), site(), map(), camera(), balises())) {
      if (Files.exists(file) && !Files.exists(note)) {
        throw new BadInputException(
            file, "is not from a demo and would be replaced; give another --out");
      }
    }
    AtomicFile.write(
        note, "This ride is rendered by \"lineside demo\", which replaces it on each run.\n");
  }

  public Path video() {
    return folder.resolve("cab.mp4");
  }

  public Path positions() {
    return folder.resolve("positions.nmea");
  }

  public Path site() {
    return folder.resolve("site.geojson");
  }

  public Path map() {
    return folder.resolve("map.json");
  }

  public Path camera() {
    return folder.resolve("camera.yaml");
  }

  public Path balises() {
    return folder.resolve("balises.csv");
  }
}
