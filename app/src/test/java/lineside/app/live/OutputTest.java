package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import lineside.app.journal.Entry;
import lineside.app.live.health.Trouble;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;
import lineside.app.run.Outputs;
import lineside.app.sensors.RunClock;
import lineside.etcs.obu.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a live run writes, and when the disk or the time of day fails it. */
class OutputTest {
  @TempDir Path out;
  private double nowS;

  @Test
  void aFullDiskShowsAndCostsNoEventOnceThereIsRoom() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full), "this system has no device that is always full");
    Path events = Files.createSymbolicLink(out.resolve("events.jsonl"), full);
    var box = new Box(() -> nowS, EventLog.at(events));
    var scribe = new Scribe(box, out.resolve("summary.json"), new PrintWriter(new StringWriter()));
    beat(box, scribe, 0.2);

    box.note(RunEvent.of(nowS, "brake").with("command", "emergency"));
    beat(box, scribe, 0.1);
    assertThat(box.conditions()).anyMatch(it -> it.is(Trouble.DISK_FULL));
    Files.delete(events);
    beat(box, scribe, 1.2);

    assertThat(box.conditions()).allMatch(it -> it.trouble().isEmpty());
    assertThat(new Outputs(out).lines("brake", "command")).containsExactly("emergency");
    assertThat(new Outputs(out).lines("health", "component", "state"))
        .containsExactly("output failed", "output ok");
    assertThat(box.pace.missed()).isZero();
  }

  @Test
  void aLineCutByALossOfPowerDoesNotSpoilTheNextRunsFirst() throws IOException {
    Path file = Files.writeString(out.resolve("events.jsonl"), "{\"t\":1,\"ty");
    EventLog log = EventLog.at(file);

    log.add(RunEvent.of(0, "start"));
    log.flush();

    assertThat(Files.readAllLines(file)).last().isEqualTo("{\"t\":0.0,\"type\":\"start\"}");
  }

  @Test
  void aDiskThatStaysAwayCostsTheOldestEventsAndNoMemory() {
    EventLog log = EventLog.at(out.resolve("gone/events.jsonl"));

    for (int round = 0; round < 3; round++) {
      IntStream.range(0, 4000).forEach(i -> log.add(RunEvent.of(i, "aspect")));
      assertThatThrownBy(log::flush).isInstanceOf(IOException.class);
    }

    assertThat(log.lost()).isEqualTo(2000);
  }

  @Test
  void aStepOfGnssTimeIsAnEventAndSetsTheDisplaysClock() {
    var sensors = new Sensors(new RunClock(() -> 0, ShortLine.START), ZoneOffset.UTC);
    sensors.timeOfDay(1, ShortLine.START);

    List<Entry> jitter = sensors.timeOfDay(2, ShortLine.START.plusMillis(40));
    List<Entry> step = sensors.timeOfDay(3, ShortLine.START.minusSeconds(18));

    assertThat(jitter).isEmpty();
    assertThat(((Entry.Noted) step.get(0)).event().text("origin"))
        .startsWith("2025-03-01T09:59:42");
    assertThat(((Input.Clock) ((Entry.ToOnBoard) step.get(1)).input()).localTime().toInstant())
        .isEqualTo(ShortLine.START.minusSeconds(15));
  }

  @Test
  void theDisplaysClockFollowsSummerTime() {
    Instant origin = Instant.parse("2025-03-30T00:59:00Z");
    var sensors = new Sensors(new RunClock(() -> 0, origin), ZoneId.of("Europe/Amsterdam"));
    sensors.timeOfDay(1, origin);

    assertThat(sensors.timeOfDay(59, origin)).isEmpty();
    assertThat(sensors.timeOfDay(60, origin))
        .containsExactly(
            new Entry.ToOnBoard(new Input.Clock(OffsetDateTime.parse("2025-03-30T03:00+02:00"))));
  }

  private void beat(Box box, Scribe scribe, double seconds) {
    for (int i = 0; i < Math.round(seconds / Pipeline.CYCLE_S); i++) {
      box.beat(notes -> notes);
      scribe.write();
      nowS = box.pace.dueS();
    }
  }
}
