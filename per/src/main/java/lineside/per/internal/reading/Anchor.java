package lineside.per.internal.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.AspectDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Follows where a frame is found, in metres from its mapped place. A lone light in the dark could
 * be a lamp of a street or a tunnel that is passing behind that place. It counts as the signal's
 * only once something vouches for it, or once it has kept its place while the train drew much
 * nearer: a light at another distance would have drifted away. The place is never used to pass over
 * other lights, since in a curved tunnel a wall lamp can keep its place too.
 */
final class Anchor {
  /** The train must come to this share of the distance at which the light was first found. */
  private static final double NEARER = 0.7;

  /** How far a frame may seem to move while that happens, */
  private static final double DRIFT_M = 0.3;

  private static final double DRIFT_PX = 1;

  /** and from one picture to the next, before it is another light. */
  private static final double JUMP_M = 0.3;

  private static final double JUMP_PX = 2.5;

  /** A light that was out for longer, as an LED can be, starts afresh. */
  private static final double GAP_S = 3.2;

  /** A mast may cover much of the head for a while, so the backboard's darkest look counts. */
  private static final double BOARD_MEMORY_S = 3;

  /**
   * The frame in one picture.
   *
   * @param boardGrey how pale its backboard was
   * @param onBoard whether a board filled its outline
   * @param glow how far its dimmest lit lamp stood out from that
   */
  record Find(
      double timeS,
      double rightM,
      double downM,
      double pixelsPerM,
      int boardGrey,
      boolean onBoard,
      int glow) {

    double offsetM() {
      return Math.hypot(rightM, downM);
    }

    Pixel shift(double atPixelsPerM) {
      return new Pixel(rightM * atPixelsPerM, downM * atPixelsPerM);
    }

    private boolean isNear(Find earlier, double metres, double pixels) {
      return Math.hypot(rightM - earlier.rightM, downM - earlier.downM)
          <= metres + pixels / earlier.pixelsPerM;
    }
  }

  /** What one picture says of whether its light is the signal's. */
  enum Standing {
    /** This picture alone shows that it is. */
    VOUCHED,
    /** It is where the signal should be, and may prove itself by staying there. */
    LIKELY,
    /** It is so far out that staying there proves nothing: a road light beside the signal does. */
    OUTLYING
  }

  /** Finds of one light, at most one for each per cent of the distance. */
  private final List<Find> trail = new ArrayList<>();

  private final Deque<Find> lately = new ArrayDeque<>();

  private @Nullable Find last;
  private @Nullable Find confirmed;

  void add(Find find, Standing standing) {
    if (last == null
        || find.timeS() - last.timeS() > GAP_S
        || !find.isNear(last, JUMP_M, JUMP_PX)) {
      trail.clear();
      lately.clear();
    }
    lately.add(find);
    lately.removeIf(old -> find.timeS() - old.timeS() > BOARD_MEMORY_S);
    last = find;
    if (trail.isEmpty() || find.pixelsPerM() > 1.01 * trail.get(trail.size() - 1).pixelsPerM()) {
      trail.add(find);
    }
    // Distance is inverse to scale.
    boolean kept =
        trail.stream()
            .filter(earlier -> earlier.pixelsPerM() <= NEARER * find.pixelsPerM())
            .reduce((earlier, later) -> later)
            .filter(earlier -> find.isNear(earlier, DRIFT_M, DRIFT_PX))
            .isPresent();
    confirmed =
        standing == Standing.VOUCHED || (kept && standing == Standing.LIKELY) ? find : confirmed;
  }

  /** Takes a light that is seen not to be the signal's. If it was followed, it starts afresh. */
  void refute(Find find) {
    if (last != null && find.isNear(last, JUMP_M, JUMP_PX)) {
      last = null;
      confirmed = null;
    }
  }

  /** Whether the last find lies where the signal is known to be. */
  boolean isConfirmed() {
    return last != null && confirmed != null && last.isNear(confirmed, JUMP_M + DRIFT_M, JUMP_PX);
  }

  /** The last find, unless it is stale, with the best that its backboard has lately looked. */
  Optional<Find> recent(double timeS) {
    int board = lately.stream().mapToInt(Find::boardGrey).min().orElse(0);
    boolean onBoard = lately.stream().anyMatch(Find::onBoard);
    return Optional.ofNullable(last)
        .filter(find -> timeS - find.timeS() <= AspectDecoder.STALE_S)
        .map(it -> new Find(it.timeS, it.rightM, it.downM, it.pixelsPerM, board, onBoard, it.glow));
  }
}
