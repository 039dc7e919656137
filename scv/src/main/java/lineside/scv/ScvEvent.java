package lineside.scv;

import java.util.Optional;
import lineside.etcs.language.VirtualMessage;
import lineside.signalling.VirtualPoint;
import lineside.signalling.aspect.SignalVector;

/** What the converter has to say about its work. */
public sealed interface ScvEvent {
  /** When it happened. */
  double timeS();

  /** The state changed. */
  record StateChanged(double timeS, ScvState state) implements ScvEvent {}

  /**
   * The target signal aspect or its confidence changed.
   *
   * @param vector "not detected" where no target aspect could be built
   * @param doubt empty exactly when the aspect is safe
   */
  record AspectChanged(
      double timeS,
      VirtualPoint vip,
      SignalVector vector,
      Optional<Withheld> doubt,
      double distanceM)
      implements ScvEvent {}

  /**
   * A message went out that differs from the last.
   *
   * @param vector empty for a VIP that has no signal
   */
  record MessageSent(
      double timeS, VirtualPoint vip, Optional<SignalVector> vector, VirtualMessage message)
      implements ScvEvent {}

  /** A signal's VIP was crossed, with the aspect that was used or the reason why none was. */
  record SignalPassed(
      double timeS, VirtualPoint vip, Optional<SignalVector> used, Optional<Withheld> withheld)
      implements ScvEvent {}
}
