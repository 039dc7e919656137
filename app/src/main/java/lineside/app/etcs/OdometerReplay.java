package lineside.app.etcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lineside.app.logs.BaliseCsv;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Status;
import lineside.localization.OdometerSample;
import org.jspecify.annotations.Nullable;

/** Drives the on-board through a recorded odometer and the balises read meanwhile. */
final class OdometerReplay {
  /** Rows that lie further apart get cycles between them, so that no reaction waits for a row. */
  private static final double CYCLE_S = 0.1;

  /** Bounds the work for a recording with a long pause in it. */
  private static final int MAX_CYCLES_PER_ROW = 1000;

  /** Interpolated times differ from written ones by rounding. */
  private static final double SAME_TIME_S = 1e-6;

  private final OnBoard onBoard;
  private final List<Input> atStart;
  private final ScriptedDriver driver;
  private final Accuracy accuracy;
  private final Listener listener;
  private final Deque<BaliseCsv.Row> balises = new ArrayDeque<>();
  private @Nullable Status status;
  private double distanceM;
  private double runM;

  /** How far the odometer may be out between two places: {@code fixedM + share * distance}. */
  record Accuracy(double fixedM, double share) {}

  /** Hears of every cycle. */
  interface Listener {
    /** The inputs and the status, with the odometer's reading in that cycle. */
    void cycled(List<Input> inputs, Status status, double distanceM);
  }

  /** {@code atStart} is given before the driver opens the desk. */
  OdometerReplay(
      OnBoard onBoard,
      List<Input> atStart,
      ScriptedDriver driver,
      Accuracy accuracy,
      Listener listener) {
    this.onBoard = onBoard;
    this.atStart = atStart;
    this.driver = driver;
    this.accuracy = accuracy;
    this.listener = listener;
  }

  /** Replays samples and balises, both in time order. */
  void run(List<OdometerSample> samples, List<BaliseCsv.Row> read) {
    balises.addAll(read);
    OdometerSample before = samples.get(0);
    distanceM = before.distanceM();
    cycle(before.timeS(), before.speedMps());
    double sign = 1;
    for (OdometerSample after : samples.subList(1, samples.size())) {
      // A log shows setting back by a falling distance, by a negative speed, or by both.
      double stepM = after.distanceM() - before.distanceM();
      if (stepM != 0 || after.speedMps() < 0) {
        sign = stepM < 0 || before.speedMps() + after.speedMps() < 0 ? -1 : 1;
      }
      cycleBetween(before, after, sign);
      before = after;
    }
  }

  private void cycleBetween(OdometerSample before, OdometerSample after, double sign) {
    double spanS = after.timeS() - before.timeS();
    int cycles = (int) Math.max(1, Math.min(MAX_CYCLES_PER_ROW, Math.round(spanS / CYCLE_S)));
    double stepM = Math.abs(after.distanceM() - before.distanceM()) / cycles;
    double fromMps = Math.abs(before.speedMps());
    for (int i = 1; i <= cycles; i++) {
      double share = (double) i / cycles;
      distanceM += sign * stepM;
      runM += stepM;
      cycle(
          i == cycles ? after.timeS() : before.timeS() + share * spanS,
          sign * (fromMps + share * (Math.abs(after.speedMps()) - fromMps)));
    }
  }

  private boolean isBaliseDue(double timeS) {
    return !balises.isEmpty() && balises.getFirst().timeS() <= timeS + SAME_TIME_S;
  }

  private void cycle(double timeS, double speedMps) {
    double driftM = accuracy.share() * runM;
    // A distance lies between two readings, so each bears half of the fixed part.
    Input.Odometry odometry =
        new Input.Odometry(distanceM, speedMps, driftM, driftM, accuracy.fixedM() / 2);
    if (status == null) {
      List<Input> start = new ArrayList<>(driver.startOnTheMove(odometry));
      start.addAll(1, atStart);
      status = onBoard.cycle(timeS, start);
      listener.cycled(start, status, distanceM);
      if (!isBaliseDue(timeS)) {
        return;
      }
    }
    List<Input> inputs = new ArrayList<>(List.of(odometry));
    inputs.addAll(driver.react(status));
    while (isBaliseDue(timeS)) {
      inputs.add(balises.removeFirst().input());
    }
    status = onBoard.cycle(timeS, inputs);
    listener.cycled(inputs, status, distanceM);
  }
}
