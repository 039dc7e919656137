package lineside.per.reading;

import lineside.models.Models;
import lineside.per.lamps.IndicatorReader;
import lineside.per.lamps.LampDetector;
import org.jspecify.annotations.Nullable;

/** The networks of one thread, each loaded when it is first needed. */
public final class Networks implements AutoCloseable {
  private final Models models;
  private @Nullable LampDetector lamps;
  private @Nullable IndicatorReader indicators;

  /** Networks from these models. */
  public Networks(Models models) {
    this.models = models;
  }

  LampDetector lamps() {
    if (lamps == null) {
      lamps = LampDetector.load(models);
    }
    return lamps;
  }

  IndicatorReader indicators() {
    if (indicators == null) {
      indicators = IndicatorReader.load(models);
    }
    return indicators;
  }

  @Override
  public void close() {
    if (lamps != null) {
      lamps.close();
    }
    if (indicators != null) {
      indicators.close();
    }
  }
}
