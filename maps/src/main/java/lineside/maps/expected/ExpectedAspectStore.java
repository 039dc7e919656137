package lineside.maps.expected;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;

/** REP's end of C26: it keeps each signal's latest aspect, and repeats the requested one. */
public final class ExpectedAspectStore {
  /** TAURO 11.3.2.1.2. */
  private static final double CYCLE_S = 0.1;

  private final Map<Integer, ExpectedAspect> latest = new HashMap<>();
  private OptionalInt requested = OptionalInt.empty();
  private double dueS;

  /** Takes an aspect from Operational Execution, unless it has a newer one of that signal. */
  public void provide(ExpectedAspect aspect) {
    latest.merge(aspect.nidVip(), aspect, (old, next) -> next.timeS() >= old.timeS() ? next : old);
  }

  /** Takes a request or a cancellation from the signal converter. */
  public void receive(C26Message message) {
    if (message instanceof ExpectedRequest request) {
      requested = OptionalInt.of(request.nidVip());
      dueS = Double.NEGATIVE_INFINITY;
    } else if (message instanceof ExpectedCancel) {
      requested = OptionalInt.empty();
    }
  }

  /** The response that is due. It keeps Operational Execution's time, so that its age shows. */
  public Optional<ExpectedAspect> cycle(double timeS) {
    if (requested.isEmpty() || timeS < dueS - 1e-6) {
      return Optional.empty();
    }
    dueS = timeS + CYCLE_S;
    return Optional.ofNullable(latest.get(requested.getAsInt()));
  }
}
