package lineside.maps;

import java.util.List;
import java.util.OptionalDouble;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.FrameRole;

/**
 * The light signal information of a VIP (TAURO 7.4.3).
 *
 * @param needsExpectedAspect Q_ACQUIRE: the perceived aspect counts only if trackside agrees
 * @param aspects the possible aspects, with all frames merged (7.4.3.1.9)
 * @param boardSpeedKmh a speed on a fixed board, which holds for every proceed aspect
 */
public record LightSignal(
    String id,
    SignalRole role,
    boolean needsExpectedAspect,
    List<SignalFrame> frames,
    Approach visibility,
    Approach infill,
    List<SignalVector> aspects,
    OptionalDouble boardSpeedKmh) {

  /** N_FRAME_ITER counts up to three further frames (TAURO 13.1.1.2). */
  public static final int MAX_FRAMES = 4;

  /** Copies the lists. */
  public LightSignal {
    frames = List.copyOf(frames);
    aspects = List.copyOf(aspects);
  }

  /** Whether its aspects tell something of the next main signal. */
  public boolean announces() {
    return frames.stream()
        .map(frame -> frame.type().role())
        .anyMatch(it -> it != FrameRole.MAIN && it != FrameRole.INDICATOR);
  }
}
