package lineside.app.run;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Recorded rows in time order, handed over as their times come. */
final class Feed<T> {
  private final Iterator<T> rows;
  private final ToDoubleFunction<T> timeS;
  private final Consumer<T> receiver;
  private @Nullable T waiting;

  /** Rows from before {@code fromS} are passed over. */
  Feed(List<T> rows, ToDoubleFunction<T> timeS, double fromS, Consumer<T> receiver) {
    this.rows = rows.stream().filter(row -> timeS.applyAsDouble(row) >= fromS).iterator();
    this.timeS = timeS;
    this.receiver = receiver;
  }

  void until(double nowS) {
    while (waiting != null || rows.hasNext()) {
      T row = waiting == null ? rows.next() : waiting;
      if (timeS.applyAsDouble(row) > nowS + 1e-6) {
        waiting = row;
        return;
      }
      waiting = null;
      receiver.accept(row);
    }
  }
}
