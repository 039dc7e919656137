package lineside.etcs.obu.internal.ntc;

import java.util.OptionalInt;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.NationalSystem;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;

/** A simple national system: above its speed it trips the train, and lets go at standstill. */
public final class SpeedCeiling implements NationalSystem {
  private final int nidNtc;
  private final double ceilingMps;
  private boolean tripped;

  /** A system that answers to this NID_NTC. */
  public SpeedCeiling(int nidNtc, double ceilingMps) {
    this.nidNtc = nidNtc;
    this.ceilingMps = ceilingMps;
  }

  @Override
  public Input.NationalCommand react(Status status) {
    boolean inCharge =
        status.mode() == Mode.SN && status.nationalSystem().equals(OptionalInt.of(nidNtc));
    tripped = inCharge && status.speedMps() > (tripped ? 0 : ceilingMps);
    return new Input.NationalCommand(
        nidNtc, tripped ? BrakeCommand.EMERGENCY : BrakeCommand.NONE, tripped);
  }
}
