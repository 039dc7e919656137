package lineside.maps.osm;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * What to take from an extract.
 *
 * @param railways the values of the railway tag to import. With none, those of the main line are
 *     taken, and others where they have signals that can be read
 * @param signalTable a user's rows for the table of signal tags
 */
public record OsmOptions(Set<String> railways, Optional<Path> signalTable) {
  /** Main-line railways, with the built-in table. */
  public static final OsmOptions STANDARD = new OsmOptions(Set.of(), Optional.empty());

  /** Copies the set. */
  public OsmOptions {
    railways = Set.copyOf(railways);
  }
}
