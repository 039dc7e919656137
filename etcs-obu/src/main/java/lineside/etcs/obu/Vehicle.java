package lineside.etcs.obu;

import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;

/** The signals of the train interface, and what opening and closing a desk entails. */
record Vehicle(Unit unit, Retention retention, ModeControl modes) {

  void sense(Input.TrainInterface signal) {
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
      unit.modeRequest.clear();
    }
    unit.deskOpen = false;
    modes.settle();
  }
}
