package lineside.per.internal.reading;

import lineside.models.Models;
import lineside.per.internal.lamps.IndicatorReader;
import lineside.per.internal.lamps.LampDetector;
import org.jspecify.annotations.Nullable;

/** The networks of one thread, each loaded when it is first needed. */
public final class Networks implements AutoCloseable {
  private final Models models;
  private final ConfidenceProfile confidence;
  private @Nullable LampDetector lamps;
  private @Nullable IndicatorReader indicators;

  /** Networks from these models. */
  public Networks(Models models) {
    this(models, ConfidenceProfile.NONE);
  }

  /** Networks from these models, whose scores must also meet the profile. */
  public Networks(Models models, ConfidenceProfile confidence) {
    this.models = models;
    this.confidence = confidence;
  }

  ConfidenceProfile confidence() {
    return confidence;
  }

  /** The lamp detector, which stays this object's to close. */
  public LampDetector lamps() {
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
