package lineside.etcs.obu.internal.cycle.cab;

import java.util.Optional;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.TrainData;

/** Other train data, from the driver (3.18.3) or from the vehicle (5.17). */
public final class TrainDataChange {
  private final Unit unit;
  private final Retention retention;

  public TrainDataChange(Unit unit, Retention retention) {
    this.unit = unit;
    this.retention = retention;
  }

  /** 5.17.2.2 S0. A later report does not lift the need to validate an earlier one. */
  void report(Input.TrainDataChanged change) {
    if (unit.performs(ModeFunction.TRAIN_DATA_CHANGE) && unit.mission.trainData().isValid()) {
      Input.TrainDataChanged earlier = unit.reportedTrain;
      unit.reportedTrain =
          new Input.TrainDataChanged(
              change.train(),
              change.needsValidation() || (earlier != null && earlier.needsValidation()));
    }
  }

  /** 5.17.2.2, from D0 on. */
  public void supervise() {
    Input.TrainDataChanged change = unit.reportedTrain;
    Optional<TrainData> former = unit.mission.trainData().valid();
    if (change == null || former.isEmpty()) {
      unit.reportedTrain = null;
      return;
    }
    boolean waits =
        !unit.performs(ModeFunction.TRAIN_DATA_CHANGE)
            || unit.brakeDemands.holds(BrakeReason.TRAIN_DATA_CHANGED)
            || (change.needsValidation()
                && (unit.mode == Mode.TR || unit.mode == Mode.PT || unit.enteringData));
    if (waits) {
      return;
    }
    boolean mustStand =
        change.needsValidation()
            || (!suitsSameRoutes(former.get(), change.train()) && hasAuthority());
    unit.tell(DriverOutput.TRAIN_DATA_CHANGED);
    if (mustStand && !unit.now().standstill()) {
      unit.brakeDemands.demand(BrakeReason.TRAIN_DATA_CHANGED); // S2, S4
    } else if (change.needsValidation()) {
      unit.enteringData = true; // S6
    } else {
      unit.reportedTrain = null;
      apply(change.train());
    }
  }

  /** The driver has entered train data (E6). */
  void enter(TrainData train) {
    unit.reportedTrain = null;
    unit.enteringData = false;
    apply(train);
  }

  /** 3.18.3.4, 3.18.3.7, 3.18.3.8. */
  private void apply(TrainData train) {
    Optional<TrainData> former = unit.mission.trainData().valid();
    if (former.filter(before -> before.lengthM() < train.lengthM()).isPresent()
        && unit.performs(ModeFunction.AUTHORITY)) {
      double rearM = unit.front().minSafeM() - unit.trainLengthM();
      unit.track.knownFrom(unit.positioning.locate(rearM));
    }
    unit.mission.trainData().enter(train);
    unit.antennasM = train.baliseAntennasM();
    unit.engineLengthM = train.engineLengthM();
    unit.radio.sessions.rbcs().forEach(session -> session.trainData().dataEntered());
    if (former.filter(before -> before.lengthM() == train.lengthM()).isEmpty()
        && unit.radio.integrity.state() != TrainIntegrity.State.LOST) {
      unit.findIntegrity(TrainIntegrity.State.UNKNOWN); // what was confirmed was another train
    }
    unit.orient(unit.positioning.orientation());
    if (former.filter(before -> !suitsSameRoutes(before, train)).isPresent()
        && unit.now().standstill()) {
      retention.shortenToTrain(ShorteningCause.TRAIN_DATA_CHANGED);
      unit.buffer.deleteFromRbc();
      Optional.ofNullable(unit.radio.handover).ifPresent(handover -> handover.buffer().clear());
    }
  }

  /** D3, D5. */
  private boolean hasAuthority() {
    return unit.performs(ModeFunction.AUTHORITY)
        || unit.buffer.holds(InformationKind.MOVEMENT_AUTHORITY)
        || (unit.radio.handover != null
            && unit.radio.handover.buffer().holds(InformationKind.MOVEMENT_AUTHORITY));
  }

  private static boolean suitsSameRoutes(TrainData one, TrainData other) {
    return one.cantDeficiency() == other.cantDeficiency()
        && one.otherCategories().equals(other.otherCategories())
        && one.axleLoad() == other.axleLoad()
        && one.loadingGauge() == other.loadingGauge()
        && one.tractionSystems().equals(other.tractionSystems());
  }
}
