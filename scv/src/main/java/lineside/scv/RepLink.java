package lineside.scv;

import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;
import org.jspecify.annotations.Nullable;

/** The converter's end of C26 (TAURO 9.2.3.2). */
final class RepLink {
  /** REP answers every 100 ms; after this long a silence the request is sent again. */
  private static final double RETRY_S = 1;

  private @Nullable ExpectedRequest request;
  private double heardS;

  /** Whether the aspect is of the requested signal (9.2.3.2.4). */
  boolean accept(ExpectedAspect aspect, double timeS) {
    boolean wanted = request != null && request.nidVip() == aspect.nidVip();
    heardS = wanted ? timeS : heardS;
    return wanted;
  }

  void want(int nidVip, Outbox out) {
    if (request == null || out.timeS - heardS > RETRY_S) {
      request = new ExpectedRequest(nidVip);
      heardS = out.timeS;
      out.toRep.add(request);
    }
  }

  void cancel(Outbox out) {
    if (request != null) {
      request = null;
      out.toRep.add(new ExpectedCancel());
    }
  }
}
