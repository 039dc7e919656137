package lineside.app.sensors;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.app.journal.Entry;
import lineside.app.logs.ExpectedCsv;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.Vip;
import lineside.per.internal.sensing.Playback;
import lineside.signalling.c26.ExpectedAspect;

/**
 * Plays a table of expected aspects as Operational Execution would: a row is given when it comes
 * due, and repeated for as long as it holds. It owns no clock or thread.
 */
public final class ExpectedPlayer {
  private static final double REPEAT_S = 0.5;

  private final List<ExpectedCsv.Row> rows;
  private final Playback playback;
  private final Map<String, Integer> nidVips = new HashMap<>();
  private final Map<String, ExpectedCsv.Row> holding = new LinkedHashMap<>();
  private int next;
  private double lapStartS;
  private double givenS = Double.NEGATIVE_INFINITY;

  /**
   * Reads the table. It has no length of its own, so it loops only with a period.
   *
   * @param origin the instant that is due at the playback's start
   */
  public ExpectedPlayer(Path file, DigitalMap map, Instant origin, Playback playback) {
    this.playback = playback;
    lapStartS = playback.startS();
    rows = ExpectedCsv.read(file).since(origin);
    for (ExpectedCsv.Row row : rows) {
      if (!(map.landmark(row.signal()).orElse(null) instanceof Vip vip)) {
        throw new BadInputException(
            file,
            "line " + row.line(),
            "the map has no signal "
                + row.signal()
                + "; use the ids that lineside map export shows");
      }
      nidVips.put(row.signal(), vip.nidVip());
    }
  }

  /** The signals that the table names, for which the converter should demand an expected aspect. */
  public Set<String> signals() {
    return Set.copyOf(nidVips.keySet());
  }

  /** What Operational Execution says in this cycle. */
  public List<Entry> poll(double nowS) {
    double periodS = playback.periodS().orElse(Double.POSITIVE_INFINITY);
    if (playback.loop() && nowS - lapStartS >= periodS) {
      lapStartS += periodS * Math.floor((nowS - lapStartS) / periodS);
      next = 0;
      holding.clear();
    }
    int before = next;
    for (; next < rows.size() && lapStartS + rows.get(next).timeS() <= nowS; next++) {
      holding.put(rows.get(next).signal(), rows.get(next));
    }
    if (next == before && nowS - givenS < REPEAT_S) {
      return List.of();
    }
    givenS = nowS;
    return holding.values().stream().map(row -> entry(row, nowS)).toList();
  }

  private Entry entry(ExpectedCsv.Row row, double nowS) {
    int nidVip = nidVips.getOrDefault(row.signal(), 0);
    return new Entry.Expected(new ExpectedAspect(nidVip, nowS, row.vector(), row.safe()));
  }
}
