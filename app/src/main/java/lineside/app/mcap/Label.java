package lineside.app.mcap;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lineside.app.mcap.container.McapReader;
import lineside.app.mcap.container.McapWriter;
import lineside.files.BadInputException;

/**
 * What a file says of itself, in its metadata record.
 *
 * @param run the same in all segments of a live run; empty for a ride
 * @param segment counts from 1
 * @param origin the time at which the run's clock is 0
 */
record Label(String run, long segment, Instant origin) {
  static final int VERSION = 1;
  private static final String NAME = "lineside";

  boolean isLive() {
    return !run.isEmpty();
  }

  void write(McapWriter out) {
    out.metadata(
        NAME,
        Map.of(
            "version", String.valueOf(VERSION),
            "kind", isLive() ? "live" : "ride",
            "run", run,
            "segment", String.valueOf(segment),
            "origin", origin.toString()));
  }

  /**
   * The label of a file; empty if it is not ours, or is damaged or cut off that early.
   *
   * @throws BadInputException if a later release wrote it
   */
  static Optional<Label> of(Path file) {
    if (!McapReader.recognises(file)) {
      return Optional.empty();
    }
    Map<String, String> found = new HashMap<>();
    McapReader.read(
        file,
        new McapReader.Visitor() {
          private boolean past;

          @Override
          public void metadata(String name, Map<String, String> values) {
            found.putAll(name.equals(NAME) ? values : Map.of());
          }

          @Override
          public void message(String topic, long timeNs, ByteBuffer data) {
            past = true;
          }

          @Override
          public boolean hasEnough() {
            return past || !found.isEmpty();
          }
        });
    try {
      int version = Integer.parseInt(found.getOrDefault("version", ""));
      if (version > VERSION) {
        throw new BadInputException(
            file,
            "is a recording of version %d, and this Lineside reads version %d; update it"
                .formatted(version, VERSION));
      }
      return Optional.of(
          new Label(
              found.getOrDefault("run", ""),
              Long.parseLong(found.getOrDefault("segment", "")),
              Instant.parse(found.getOrDefault("origin", ""))));
    } catch (NumberFormatException | DateTimeException e) {
      return Optional.empty();
    }
  }
}
