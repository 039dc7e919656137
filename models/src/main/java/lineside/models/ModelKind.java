package lineside.models;

import java.util.Locale;

/** The jobs that a model can do. */
public enum ModelKind {
  /** Finds lit lamps and signal heads. */
  LAMPS,
  /** Reads the digit or letter of an indicator. */
  INDICATORS;

  /** The name in cards and file names. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the ONNX file. */
  public String modelFile() {
    return label() + ".onnx";
  }

  /** The name of the card beside it. */
  public String cardFile() {
    return label() + ".json";
  }
}
