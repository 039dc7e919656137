package lineside.app.report;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import org.bytedeco.opencv.opencv_core.Mat;

/** A few small pictures of one approach: one each time the signal is clearly nearer, or changes. */
final class Crops {
  static final int SIDE_PX = 144;

  private static final int MOST = 8;
  private static final double NEARER = 0.62;
  private static final int QUALITY = 82;

  /** A picture as JPEG, with the distance and what was read when it was taken. */
  static final class Crop {
    final double distanceM;
    final String caption;
    final byte[] jpeg;

    Crop(double distanceM, String caption, byte[] jpeg) {
      this.distanceM = distanceM;
      this.caption = caption;
      this.jpeg = jpeg;
    }
  }

  private final List<Crop> kept = new ArrayList<>();
  private String lastSafe = "";

  List<Crop> all() {
    return kept;
  }

  /** Keeps a crop of this picture, if it adds to those so far. */
  void offer(Picture picture, Observation seen, String caption, boolean safe) {
    if (!adds(seen.distanceM(), caption, safe)) {
      return;
    }
    try (Mat crop = new Mat()) {
      if (Overlay.closeUp(picture, seen.findings(), SIDE_PX, crop)) {
        offer(Jpeg.of(crop, QUALITY), seen.distanceM(), caption, safe);
      }
    }
  }

  /** The same for a crop that is already made. */
  void offer(byte[] jpeg, double distanceM, String caption, boolean safe) {
    if (adds(distanceM, caption, safe)) {
      if (kept.size() == MOST) {
        kept.remove(1);
      }
      kept.add(new Crop(distanceM, caption, jpeg));
      lastSafe = safe ? caption : lastSafe;
    }
  }

  private boolean adds(double distanceM, String caption, boolean safe) {
    return kept.isEmpty()
        || distanceM < NEARER * kept.get(kept.size() - 1).distanceM
        || (safe && !caption.equals(lastSafe));
  }
}
