package lineside.app.sensors;

import java.util.List;
import java.util.function.Consumer;
import lineside.localization.Fix;

/** What a receiver's lines mean. No line makes it throw. */
interface Dialect {
  /** The fixes that the line completes. It tells of lines that are damaged or have no fix. */
  List<Fix> accept(String line, Consumer<GnssCount> skipped);
}
