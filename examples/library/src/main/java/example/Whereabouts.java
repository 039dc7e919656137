package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Stands in for your localization: the output of {@code lineside locate}, on one track. */
final class Whereabouts {
  record Place(double distanceM, double speedMps, double uncertaintyM, boolean reliable) {}

  private final NavigableMap<Double, Place> fixes = new TreeMap<>();

  Whereabouts(Path csv, Instant videoStart) throws IOException {
    for (String line : Files.readAllLines(csv).stream().skip(1).toList()) {
      String[] cell = line.split(",", -1);
      if (!cell[2].isEmpty()) {
        fixes.put(
            Duration.between(videoStart, Instant.parse(cell[0])).toMillis() / 1000.0,
            new Place(
                Double.parseDouble(cell[2]),
                Double.parseDouble(cell[3]),
                Double.parseDouble(cell[4]),
                cell[5].equals("ok")));
      }
    }
  }

  /** The last fix, carried on at its speed. */
  Place at(double timeS) {
    Map.Entry<Double, Place> last = fixes.floorEntry(Math.max(timeS, fixes.firstKey()));
    Place fix = last.getValue();
    double ageS = timeS - last.getKey();
    return new Place(
        fix.distanceM() + fix.speedMps() * ageS,
        fix.speedMps(),
        fix.uncertaintyM(),
        fix.reliable() && Math.abs(ageS) < 2);
  }
}
