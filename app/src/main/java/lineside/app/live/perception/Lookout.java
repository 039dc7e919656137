package lineside.app.live.perception;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Trouble;
import lineside.files.BadInputException;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.picture.Luma;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.CabCamera;
import lineside.signalling.c39.ActiveCab;

/** A cab's camera with its calibration, and the watch on its pictures. */
public final class Lookout {
  /** What a picture is worth. */
  public enum Verdict {
    NEW,
    /** The same as the last to the grey level, so it may be as old as that one. */
    REPEATED,
    /** Of another shape than the lens was calibrated for. */
    UNFIT
  }

  static final double STALLED_S = 1;

  /** How long one picture may repeat. At rest, a codec may send nothing new between key frames. */
  static final double FROZEN_MOVING_S = 1;

  static final double FROZEN_AT_REST_S = 10;

  /** A lamp that can be read is wider than this. */
  private static final int FINE_PX = 4;

  /** Nearly every picture differs from the last at a glance. */
  private static final int GLANCE_PX = 32;

  public final Eye eye;

  private final String component;
  private final Path file;
  private final CabCamera stated;
  private volatile CabCamera fitted;
  private volatile String misfit = "";
  private volatile boolean frozen;
  private long glance;
  private OptionalLong closeLook = OptionalLong.empty();
  private double changedS;
  private double restedS;

  /**
   * Watches a camera.
   *
   * @param file where its calibration came from
   */
  public Lookout(String component, Eye eye, Path file, CabCamera stated) {
    this.component = component;
    this.eye = eye;
    this.file = file;
    this.stated = stated;
    this.fitted = stated;
  }

  static Map<ActiveCab, CabCamera> cameras(Map<ActiveCab, Lookout> lookouts) {
    Map<ActiveCab, CabCamera> cameras = new EnumMap<>(ActiveCab.class);
    lookouts.forEach((cab, lookout) -> cameras.put(cab, lookout.camera()));
    return cameras;
  }

  String component() {
    return component;
  }

  /** The calibration, scaled to the last picture that fitted. */
  public CabCamera camera() {
    return fitted;
  }

  /** Why the last picture did not fit the calibration; empty if it did. */
  public String misfit() {
    return misfit;
  }

  /** Looks at the next picture, on PER's thread. */
  public Verdict inspect(Picture picture, boolean moving) {
    if (!fit(picture)) {
      return Verdict.UNFIT;
    }
    boolean changed = hasChanged(picture.luma());
    double timeS = picture.timeS();
    changedS = changed ? timeS : changedS;
    restedS = moving ? restedS : timeS;
    boolean stillFrozen =
        !changed
            && (frozen
                || timeS - changedS >= FROZEN_AT_REST_S
                || timeS - Math.max(changedS, restedS) >= FROZEN_MOVING_S);
    frozen = stillFrozen;
    return changed ? Verdict.NEW : Verdict.REPEATED;
  }

  /**
   * How the camera fares.
   *
   * @param frozenToPer whether PER, which sees through a codec's noise, finds its pictures frozen
   */
  public Condition condition(double nowS, boolean frozenToPer) {
    Eye.Status status = eye.status();
    if (status.lastS().isEmpty() || nowS - status.lastS().getAsDouble() > STALLED_S) {
      return Condition.of(component, Trouble.CAMERA_STALLED, status.problem());
    }
    if (!misfit.isEmpty()) {
      return Condition.of(component, Trouble.CAMERA_UNFIT, misfit);
    }
    return frozen || frozenToPer
        ? Condition.of(component, Trouble.CAMERA_FROZEN)
        : Condition.ok(component);
  }

  private boolean fit(Picture picture) {
    Lens lens = fitted.camera().lens();
    try {
      if (lens.width() != picture.width() || lens.height() != picture.height()) {
        fitted =
            new CabCamera(
                CameraFile.fitted(file, stated.camera(), picture.width(), picture.height()),
                stated.behindFrontM());
      }
      misfit = "";
    } catch (BadInputException e) {
      misfit = String.valueOf(e.getMessage());
    }
    return misfit.isEmpty();
  }

  /** In doubt, which lasts for one picture, it has not. */
  private boolean hasChanged(Luma luma) {
    long glanceBefore = glance;
    OptionalLong closeBefore = closeLook;
    glance = fingerprint(luma, GLANCE_PX);
    closeLook =
        glance == glanceBefore ? OptionalLong.of(fingerprint(luma, FINE_PX)) : OptionalLong.empty();
    return glance != glanceBefore || (closeBefore.isPresent() && !closeBefore.equals(closeLook));
  }

  private static long fingerprint(Luma luma, int stepPx) {
    long hash = 1;
    for (int y = 0; y < luma.height(); y += stepPx) {
      for (int x = 0; x < luma.width(); x += stepPx) {
        hash = 31 * hash + luma.at(x, y);
      }
    }
    return hash;
  }
}
