package lineside.app.mcap.form;

import java.util.List;
import lineside.app.journal.Entry;
import lineside.app.pipeline.RunEvent;

/**
 * One cycle of a live run.
 *
 * @param number counts from 0, also through cycles that were not recorded
 * @param standing earlier entries that still hold, for a replay that lacks the cycle before
 * @param events those that the cycle gave
 */
public record Turn(
    long number, double timeS, List<Entry> standing, List<Entry> entries, List<RunEvent> events) {
  /** Checks number and time. */
  public Turn {
    Form.expect(number >= 0 && Double.isFinite(timeS), "a cycle's number and time");
  }
}
