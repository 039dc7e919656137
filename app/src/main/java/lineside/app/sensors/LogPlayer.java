package lineside.app.sensors;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import lineside.app.journal.Entry;
import lineside.app.logs.BaliseCsv;
import lineside.localization.Fix;
import lineside.localization.OdometerSample;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.per.internal.sensing.Playback;

/**
 * A log whose rows are handed over as their times come. It owns no clock or thread: poll it in
 * every cycle. Each factory takes the {@code origin}, the instant that is due at the playback's
 * start; times in the file count from it, unless they count from 1970.
 */
public final class LogPlayer {
  /** What was due longer ago at the first poll happened before the run. */
  private static final double LEAD_IN_S = 1;

  private interface Maker {
    Entry entry(double timeS, long lap, double periodS);
  }

  private record Row(double timeS, Maker maker) {}

  private final List<Row> rows;
  private final Playback playback;
  private final double periodS;
  private int next;
  private long lap;
  private double fromS = Double.NaN;

  private LogPlayer(List<Row> all, Playback playback) {
    this.playback = playback;
    double lastS = all.isEmpty() ? 0 : all.get(all.size() - 1).timeS();
    double intervalS = all.size() < 2 ? 1 : (lastS - all.get(0).timeS()) / (all.size() - 1);
    periodS = playback.periodS().orElse(Math.max(lastS + intervalS, 0.1));
    rows =
        playback.loop()
            ? all.stream().filter(row -> row.timeS() >= 0 && row.timeS() < periodS).toList()
            : all;
  }

  /** Fixes. In a loop their UTC runs on. */
  public static LogPlayer positions(PositionLog log, Instant origin, Playback playback) {
    List<Row> rows = new ArrayList<>();
    for (Fix fix : log.fixes()) {
      Maker maker =
          (timeS, lap, periodS) ->
              new Entry.Position(
                  timeS, fix.withTime(fix.time().plusNanos(Math.round(1e9 * lap * periodS))));
      rows.add(new Row(fix.secondsSince(origin), maker));
    }
    return new LogPlayer(rows, playback);
  }

  /** Odometer samples. In a loop the distance jumps back with the position. */
  public static LogPlayer odometry(OdometryLog log, Instant origin, Playback playback) {
    List<Row> rows = new ArrayList<>();
    for (OdometerSample sample : log.since(origin)) {
      Maker maker =
          (timeS, lap, periodS) ->
              new Entry.Odometer(new OdometerSample(timeS, sample.distanceM(), sample.speedMps()));
      rows.add(new Row(sample.timeS(), maker));
    }
    return new LogPlayer(rows, playback);
  }

  /** Balise telegrams. */
  public static LogPlayer balises(BaliseCsv log, Instant origin, Playback playback) {
    List<Row> rows = new ArrayList<>();
    for (BaliseCsv.Row row : log.since(origin)) {
      rows.add(
          new Row(
              row.timeS(),
              (timeS, lap, periodS) ->
                  new Entry.ToOnBoard(new BaliseCsv.Row(timeS, row.userBits()).input())));
    }
    return new LogPlayer(rows, playback);
  }

  /** The rows that have come due since the last poll, with times on the run's clock. */
  public List<Entry> poll(double nowS) {
    if (Double.isNaN(fromS)) {
      fromS = nowS - LEAD_IN_S;
    }
    List<Entry> due = new ArrayList<>();
    for (double timeS = nextS(); timeS <= nowS; timeS = nextS()) {
      if (timeS >= fromS) {
        due.add(rows.get(next).maker().entry(timeS, lap, periodS));
      }
      next++;
      if (next == rows.size() && playback.loop()) {
        next = 0;
        lap++;
      }
    }
    return due;
  }

  /** When the next row is due; infinite after the last. */
  public double nextS() {
    return next == rows.size()
        ? Double.POSITIVE_INFINITY
        : playback.startS() + lap * periodS + rows.get(next).timeS();
  }
}
