package lineside.etcs.obu.internal.procedure;

import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.train.TrainData;

/** The data that a mission needs (5.4.2.2), and how far its entry has come (5.4.3.2). */
public final class Mission {
  private final Datum<String> driverId = new Datum<>();
  private final Datum<Level> level = new Datum<>();
  private final Datum<TrainData> trainData = new Datum<>();
  private final Datum<String> runningNumber = new Datum<>();

  /** The first step whose data is not valid. */
  public StartStep step() {
    if (!driverId.isValid()) {
      return StartStep.DRIVER_ID;
    }
    if (!level.isValid()) {
      return StartStep.LEVEL;
    }
    if (!trainData.isValid()) {
      return StartStep.TRAIN_DATA;
    }
    return runningNumber.isValid() ? StartStep.START : StartStep.RUNNING_NUMBER;
  }

  /** Whether every step before this one is done. */
  public boolean hasReached(StartStep step) {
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
