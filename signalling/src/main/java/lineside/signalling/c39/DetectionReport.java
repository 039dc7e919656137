package lineside.signalling.c39;

import java.util.List;
import java.util.Optional;

/**
 * PER's cyclic packet (TAURO 8.4.1.1.1).
 *
 * @param response present exactly when the status is active
 */
public record DetectionReport(double timeS, RtsaStatus status, Optional<Response> response)
    implements C39Message {

  /** PER sends one report in each cycle of this length. */
  public static final double CYCLE_S = 0.05;

  /** Checks that status and response agree. */
  public DetectionReport {
    if (response.isPresent() != (status == RtsaStatus.ACTIVE)) {
      throw new IllegalArgumentException("a report has a response exactly when PER is active");
    }
  }

  /** A report while no signal is being read. */
  public static DetectionReport idle(double timeS, RtsaStatus status) {
    return new DetectionReport(timeS, status, Optional.empty());
  }

  /** A report on the requested signal. */
  public static DetectionReport active(double timeS, Response response) {
    return new DetectionReport(timeS, RtsaStatus.ACTIVE, Optional.of(response));
  }

  /** The signal detection response (7.9), with the frames in the order of the request. */
  public record Response(int nidC, int nidVip, List<FrameAspect> frames) {
    /** Checks the count and copies the list. */
    public Response {
      if (frames.isEmpty() || frames.size() > DetectionRequest.MAX_FRAMES) {
        throw new IllegalArgumentException("a response has 1 to 4 frames");
      }
      frames = List.copyOf(frames);
    }
  }
}
