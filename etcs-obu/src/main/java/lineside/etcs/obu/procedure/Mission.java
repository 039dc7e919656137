package lineside.etcs.obu.procedure;

import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.train.TrainData;

/** The data that a mission needs (5.4.2.2), and how far its entry has come (5.4.3.2). */
public final class Mission {
  private final Datum<String> driverId = new Datum<>();
  private final Datum<Level> level = new Datum<>();
  private final Datum<TrainData> trainData = new Datum<>();
  private final Datum<String> runningNumber = new Datum<>();

  /** What start of mission asks of the driver next, in order. */
  public enum Step {
    /** S1. */
    DRIVER_ID,
    /** S2. */
    LEVEL,
    /** S12. */
    TRAIN_DATA,
    /** S13. */
    RUNNING_NUMBER,
    /** S20. */
    START
  }

  /** The first step whose data is not valid. */
  public Step step() {
    if (!driverId.isValid()) {
      return Step.DRIVER_ID;
    }
    if (!level.isValid()) {
      return Step.LEVEL;
    }
    if (!trainData.isValid()) {
      return Step.TRAIN_DATA;
    }
    return runningNumber.isValid() ? Step.START : Step.RUNNING_NUMBER;
  }

  /** Whether every step before this one is done. */
  public boolean hasReached(Step step) {
    return step().compareTo(step) >= 0;
  }

  public Datum<String> driverId() {
    return driverId;
  }

  public Datum<Level> level() {
    return level;
  }

  public Datum<TrainData> trainData() {
    return trainData;
  }

  public Datum<String> runningNumber() {
    return runningNumber;
  }
}
