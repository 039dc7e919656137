package lineside.app.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The converter repeats its infill every second, and an on-board that cannot use it rejects each
 * copy. Only the first of such a series is an event.
 */
public final class Rejections {
  /** Longer than the converter's interval, also with one copy lost. */
  private static final double SERIES_S = 2.5;

  private final Map<Map<String, @Nullable Object>, Double> lastS = new HashMap<>();

  /** The on-board's events of one cycle, less the rejections that only repeat the last. */
  public List<RunEvent> withoutRepeats(List<RunEvent> events) {
    List<RunEvent> news = new ArrayList<>();
    for (RunEvent event : events) {
      if (!repeats(event)) {
        news.add(event);
      }
    }
    return news;
  }

  /** With no group named, two rejections may be of two balises. */
  private boolean repeats(RunEvent event) {
    if (!event.type().endsWith("_rejected") || event.text("nid_bg").isEmpty()) {
      return false;
    }
    lastS.values().removeIf(timeS -> event.timeS() - timeS > SERIES_S);
    return lastS.put(event.fields(), event.timeS()) != null;
  }
}
