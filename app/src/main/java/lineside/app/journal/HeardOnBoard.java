package lineside.app.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.Odometries;
import lineside.app.pipeline.TrainProtection;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Estimate;
import lineside.signalling.c39.ActiveCab;

/** An on-board in another box, known by its answers. */
final class HeardOnBoard implements TrainProtection {
  /** After this silence no cab counts as active, which takes the converter out of service. */
  private static final double SILENCE_S = 1;

  private int sign;
  private Optional<Entry.OnBoardAnswer> answer = Optional.empty();
  private double heardS;
  private List<Input> outgoing = List.of();

  HeardOnBoard(int sign) {
    this.sign = sign;
  }

  void turnOdometer() {
    sign = -sign;
  }

  void hear(double timeS, Entry.OnBoardAnswer latest) {
    answer = Optional.of(latest);
    heardS = timeS;
  }

  List<Input> outgoing() {
    return outgoing;
  }

  @Override
  public Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs) {
    List<Input> all = new ArrayList<>();
    estimate.ifPresent(it -> all.add(Odometries.of(it.odometry(), sign)));
    all.addAll(inputs);
    outgoing = List.copyOf(all);
    answer = answer.filter(it -> timeS - heardS <= SILENCE_S);
    return new Step(Optional.empty(), List.of());
  }

  @Override
  public ActiveCab activeCab() {
    return answer.map(Entry.OnBoardAnswer::cab).orElse(ActiveCab.NONE);
  }

  @Override
  public Optional<Mode> reportedMode() {
    return answer.map(Entry.OnBoardAnswer::mode);
  }

  @Override
  public double reportedAuthorityM() {
    return answer.map(Entry.OnBoardAnswer::authorityM).orElse(0.0);
  }
}
