package lineside.signalling.c39;

import java.util.List;
import lineside.signalling.geo.GeoPoint;

/**
 * Asks PER to read a signal, in place of any earlier request (TAURO 7.8).
 *
 * @param frames the signal's one to four frames
 * @param vertices the track centre from the signal back to the train (7.8.1.1.10)
 * @param surroundings what travels in the envelope, beside TAURO's packet
 */
public record DetectionRequest(
    int nidC,
    int nidVip,
    List<MappedFrame> frames,
    List<GeoPoint> vertices,
    Surroundings surroundings)
    implements C39Message {

  /** N_FRAME_ITER counts up to three additional frames. */
  public static final int MAX_FRAMES = 4;

  /** The counts of vertices and neighbours are one byte each. */
  public static final int MAX_POINTS = 255;

  /** Checks the counts and copies the lists. */
  public DetectionRequest {
    if (frames.isEmpty() || frames.size() > MAX_FRAMES || vertices.size() > MAX_POINTS) {
      throw new IllegalArgumentException("a request has 1 to 4 frames and up to 255 vertices");
    }
    frames = List.copyOf(frames);
    vertices = List.copyOf(vertices);
  }

  /**
   * What PER needs to tell the target from what stands near it.
   *
   * @param verticesBeyond the track centre onwards from the signal
   * @param neighbours frames of other signals that face the train
   */
  public record Surroundings(
      double gaugeM, List<GeoPoint> verticesBeyond, List<MappedFrame> neighbours) {

    /** Checks the counts and copies the lists. */
    public Surroundings {
      if (verticesBeyond.size() > MAX_POINTS || neighbours.size() > MAX_POINTS) {
        throw new IllegalArgumentException("up to 255 vertices and 255 neighbours fit");
      }
      verticesBeyond = List.copyOf(verticesBeyond);
      neighbours = List.copyOf(neighbours);
    }
  }
}
