package lineside.etcs.obu.internal.cycle.cab;

import lineside.etcs.obu.Input;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.train.Cab;

/** The signals of the train interface, and what opening and closing a desk entails. */
public record Vehicle(
    Unit unit, Retention retention, ModeControl modes, TrainDataChange trainData) {

  public void sense(Input.TrainInterface signal) {
    if (signal instanceof Input.DeskOpened opened) {
      open(opened.cab());
    } else if (signal instanceof Input.DeskClosed) {
      close();
    } else if (signal instanceof Input.ControllerMoved moved) {
      unit.protection.controller(moved.position());
    } else if (signal instanceof Input.BrakeState state) {
      unit.brakeStatus = state.status();
    } else if (signal instanceof Input.ServiceBrakeFailure failure) {
      unit.serviceBrakeFails = failure.failed();
    } else if (signal instanceof Input.BaliseReaderAlarm alarm) {
      unit.readerAlarm = alarm.raised();
    } else if (signal instanceof Input.Sleeping sleeping) {
      unit.sleepingRequested = sleeping.requested();
    } else if (signal instanceof Input.PassiveShunting passive) {
      unit.passiveShuntingPermitted = passive.permitted();
    } else if (signal instanceof Input.NonLeading nonLeading) {
      unit.nonLeadingPermitted = nonLeading.permitted();
    } else if (signal instanceof Input.ConditionHandling handling) {
      unit.handlesConditions = handling.automatic();
    } else if (signal instanceof Input.SetSpeed set) {
      unit.setSpeedMps = set.speedMps();
    } else if (signal instanceof Input.Clock clock) {
      unit.setClock(clock.localTime());
    } else if (signal instanceof Input.PowerOff) {
      unit.raised.add(Condition.NOT_POWERED);
    } else if (signal instanceof Input.SafetyFault) {
      unit.fail();
    } else if (signal instanceof Input.TrainDataChanged change) {
      trainData.report(change);
    } else if (signal instanceof Input.Integrity integrity) {
      sense(integrity);
    } else {
      senseNationalSystem(signal);
    }
  }

  private void senseNationalSystem(Input.TrainInterface signal) {
    if (signal instanceof Input.NationalIsolation isolation) {
      unit.isolatedSystems = isolation.isolated();
    } else if (signal instanceof Input.NationalSpeedLimits limits) {
      unit.nationalSpeeds.accept(limits, unit);
    } else if (signal instanceof Input.NationalCommand command && isInCharge(command.nidNtc())) {
      unit.nationalCommand = command;
    } else if (signal instanceof Input.NationalOverride override && isInCharge(override.nidNtc())) {
      unit.override.trigger(unit.timeS, unit.travelledM(), Double.POSITIVE_INFINITY);
      unit.override.hide(); // 5.8.3.7.1
    }
  }

  private boolean isInCharge(int nidNtc) {
    return unit.mode == Mode.SN && nidNtc == unit.nidNtc;
  }

  /** Without a valid length there is no rear end to confirm. */
  private void sense(Input.Integrity integrity) {
    if (!integrity.whole()) {
      unit.radio.reportDue |=
          unit.radio.integrity.state() != TrainIntegrity.State.LOST; // 3.6.5.1.4 d)
      unit.findIntegrity(TrainIntegrity.State.LOST);
    } else if (unit.mission.trainData().isValid()) {
      unit.findIntegrity(TrainIntegrity.State.CONFIRMED_BY_DEVICE);
    }
  }

  private void open(Cab cab) {
    if (unit.deskOpen && cab != unit.positioning.orientation()) {
      close(); // 5.12.2.3: the way to the other cab leads through Stand By
    }
    if (cab != unit.positioning.orientation()) {
      retention.changeOrientation();
      unit.protection.reinitialise();
    }
    unit.deskOpen = true;
    unit.orient(cab);
  }

  private void close() {
    if (unit.deskOpen && unit.mode == Mode.SB) {
      retention.closeDeskInStartOfMission();
      unit.radio.sessions.terminate(Peer::isRbc); // 5.4.3.2.2
      unit.radio.requests.close(true);
      unit.modeRequest.clear();
    }
    unit.deskOpen = false;
    unit.enteringData = false;
    modes.settle();
  }
}
