package lineside.app.mcap;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lineside.app.journal.Setup;
import lineside.app.mcap.container.McapReader;
import lineside.files.BadInputException;

/**
 * What a recording holds.
 *
 * @param path the file, or the folder of the run
 * @param setup empty for a ride that {@code run --mcap} wrote
 * @param start the time of the first message
 * @param messages how many there are of each topic
 */
public record Inventory(
    Path path,
    Optional<Setup> setup,
    int segments,
    long bytes,
    Instant start,
    double durationS,
    long missingCycles,
    Map<String, Long> messages,
    List<String> warnings) {

  /** Whether the file is MCAP, or the folder holds such files or runs. */
  public static boolean recognises(Path path) {
    return Files.isDirectory(path) ? RecordedRun.isFolderOf(path) : McapReader.recognises(path);
  }

  /** Reads all of it, with its CRCs. */
  public static Inventory of(Path path) {
    var run = new RecordedRun(path);
    Optional<Setup> setup = run.label().isLive() ? Optional.of(run.setup()) : Optional.empty();
    Map<String, Long> messages = new TreeMap<>();
    var times = new LongSummaryStatistics();
    var gaps = new Gaps();
    run.read(
        new McapReader.Visitor() {
          @Override
          public void message(String topic, long timeNs, ByteBuffer data) {
            messages.merge(topic, 1L, Long::sum);
            times.accept(timeNs);
            if (topic.equals(Topics.CYCLES)) {
              try {
                JsonNode turn = Json.parse(data);
                gaps.take(turn.path("cycle").asLong(), turn.path("time_s").asDouble());
              } catch (IllegalArgumentException e) {
                throw new BadInputException(run.path(), topic, String.valueOf(e.getMessage()));
              }
            }
          }
        });
    boolean empty = messages.isEmpty();
    return new Inventory(
        run.path(),
        setup,
        run.files().size(),
        run.files().stream().mapToLong(file -> file.toFile().length()).sum(),
        empty ? run.label().origin() : Instant.ofEpochSecond(0, times.getMin()),
        empty ? 0 : (times.getMax() - times.getMin()) / 1e9,
        gaps.all().stream().mapToLong(Gaps.Gap::cycles).sum(),
        messages,
        Stream.concat(run.warnings().stream(), gaps.all().stream().map(Gaps.Gap::words)).toList());
  }
}
