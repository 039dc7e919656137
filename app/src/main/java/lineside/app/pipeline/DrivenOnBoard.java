package lineside.app.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Estimate;
import lineside.signalling.c39.ActiveCab;

/** The on-board of a train that obeys it. It has no authority but those that it is sent. */
public final class DrivenOnBoard implements TrainProtection {
  private final OnBoard onBoard;
  private int sign;
  private boolean up;
  private List<Input> startOfMission;
  private ActiveCab cab = ActiveCab.NONE;
  private Optional<BiConsumer<List<Input>, Screen>> listener = Optional.empty();

  /**
   * An on-board that comes up with the first position.
   *
   * @param startOfMission what the driver then enters. The odometer is shown at rest for it, so
   *     that a run can begin on the move
   */
  public DrivenOnBoard(Settings settings, List<Input> startOfMission) {
    this(settings, startOfMission, 1);
  }

  /** The same where cab B may lead at the start; the sign is that of {@link Odometries#of}. */
  public DrivenOnBoard(Settings settings, List<Input> startOfMission, int sign) {
    this.sign = sign;
    this.onBoard = new OnBoard(settings);
    this.startOfMission = List.copyOf(startOfMission);
    cab = cabAfter(cab, startOfMission);
  }

  /** Replaces the start of mission, at the same desk. The on-board must not be up yet. */
  public void startWith(List<Input> inputs) {
    startOfMission = List.copyOf(inputs);
  }

  /** Takes the odometer to count towards the other cab. It must not have counted anything yet. */
  public void turnOdometer() {
    sign = -sign;
  }

  /** From now on gives each cycle's inputs, and the display after it, as a recorder needs them. */
  public void listen(BiConsumer<List<Input>, Screen> recorder) {
    listener = Optional.of(recorder);
  }

  /** The driver's display after the last cycle; empty until the on-board is up. */
  public Optional<Screen> screen() {
    return up ? Optional.of(onBoard.screen()) : Optional.empty();
  }

  @Override
  public Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs) {
    if (estimate.isEmpty()) {
      return new Step(Optional.empty(), List.of());
    }
    Input.Odometry odometry = Odometries.of(estimate.get().odometry(), sign);
    List<Input> all = new ArrayList<>();
    if (!startOfMission.isEmpty()) {
      all.add(odometry.atRest());
      all.addAll(startOfMission);
      startOfMission = List.of();
    }
    all.add(odometry);
    all.addAll(inputs);
    cab = cabAfter(cab, inputs);
    Status status = onBoard.cycle(timeS, all);
    up = true;
    listener.ifPresent(it -> it.accept(all, onBoard.screen()));
    return new Step(
        Optional.of(status),
        status.events().isEmpty() ? List.of() : status.events().stream().map(Events::of).toList());
  }

  @Override
  public ActiveCab activeCab() {
    return cab;
  }

  /** The cab whose desk is open once these inputs have come. */
  public static ActiveCab cabAfter(ActiveCab before, List<Input> inputs) {
    ActiveCab cab = before;
    for (Input input : inputs) {
      if (input instanceof Input.DeskOpened opened) {
        cab = opened.cab() == Cab.A ? ActiveCab.CAB_1 : ActiveCab.CAB_2;
      } else if (input instanceof Input.DeskClosed) {
        cab = ActiveCab.NONE;
      }
    }
    return cab;
  }
}
