package lineside.per;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import lineside.files.BadInputException;
import lineside.models.Models;
import lineside.models.Provider;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.ConfidenceProfile;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Reads the signal that the converter asks for. Give it messages, poses and pictures as they come,
 * all timed in seconds of one monotonic clock, and ask for a {@link #report} every 50 ms. It owns
 * no clock or thread, and one thread at a time may use it.
 */
public final class Perception implements AutoCloseable {
  private final Catalogue catalogue;
  private final Map<ActiveCab, CabCamera> cameras;
  private final Networks networks;
  private final Rtsa rtsa;

  private Perception(Catalogue catalogue, Map<ActiveCab, CabCamera> cameras, Networks networks) {
    this.catalogue = catalogue;
    this.cameras = Map.copyOf(cameras);
    this.networks = networks;
    rtsa = new Rtsa(catalogue, cameras, networks);
  }

  /** Starts with the shipped models and the built-in frame types, and with no camera. */
  public static Builder builder() {
    return new Builder();
  }

  /** The NID_FRAME_TYPE of a frame type, for a request that you make yourself. */
  public OptionalInt frameType(String name) {
    return catalogue.byName(name).stream().mapToInt(FrameType::nidFrameType).findFirst();
  }

  /**
   * Takes the active cab, a request or its cancellation. After 2 s without any message the
   * converter counts as lost, so it repeats the active cab.
   */
  public void receive(double timeS, C39Message message) {
    rtsa.receive(timeS, message);
  }

  /** Takes Localization's cyclic pose. After 1 s without one, nothing is read. */
  public void locate(Pose pose) {
    rtsa.locate(pose);
  }

  /** Whether pictures are of any use now; if not, they need not even be decoded. */
  public boolean wantsPictures() {
    return rtsa.wantsPictures();
  }

  /**
   * Takes a picture, which stays the caller's. Those of the other cab, old ones and those that only
   * repeat the last on the move are no evidence.
   *
   * @param pose the train's, at the time when the picture was taken; that is the picture's time
   * @throws IllegalArgumentException if the cab has no camera, or the picture is not 8-bit BGR of
   *     that camera's size
   */
  public void see(ActiveCab cab, Mat bgr, Pose pose) {
    CabCamera camera = cameras.get(cab);
    if (camera == null) {
      throw new IllegalArgumentException(cab + " has no camera");
    }
    Lens lens = camera.camera().lens();
    if (bgr.cols() != lens.width() || bgr.rows() != lens.height()) {
      throw new IllegalArgumentException(
          "the camera is for pictures of %sx%s, not %sx%s; set the builder's pictureSize"
              .formatted(lens.width(), lens.height(), bgr.cols(), bgr.rows()));
    }
    try (var shared = new Mat(bgr);
        Picture picture = Picture.ofBgr(pose.timeS(), shared)) {
      rtsa.see(cab, picture, pose);
    }
  }

  /** The cyclic packet of C39 (TAURO 8.4.1.1.1). */
  public DetectionReport report(double timeS) {
    return rtsa.report(timeS);
  }

  /** Why the last report holds no safe aspect; empty if it does, or if nothing was asked. */
  public Optional<Abstention> abstention(double timeS) {
    return rtsa.abstention(timeS);
  }

  /** Frees the networks. */
  @Override
  public void close() {
    networks.close();
  }

  /** Gathers the settings. A file that cannot be used gives a {@link BadInputException}. */
  public static final class Builder {
    private record Stated(Path file, Camera camera, double behindFrontM) {}

    private final Map<ActiveCab, Stated> stated = new EnumMap<>(ActiveCab.class);
    private Function<Stated, Camera> sizing = Stated::camera;
    private Catalogue catalogue = Catalogue.builtIn();
    private Models models = Models.shipped();
    private Provider provider = Provider.CPU;
    private ConfidenceProfile confidence = ConfidenceProfile.NONE;

    private Builder() {}

    /**
     * A cab's camera, from a camera file with a mount. The file's clock offset is not applied.
     *
     * @param behindFrontM its distance behind the train's front end
     */
    public Builder camera(ActiveCab cab, Path file, double behindFrontM) {
      if (cab == ActiveCab.NONE || !Double.isFinite(behindFrontM)) {
        throw new IllegalArgumentException("a camera needs a cab and a finite distance");
      }
      stated.put(cab, new Stated(file, CameraFile.read(file), behindFrontM));
      return this;
    }

    /** The size of the pictures, if it is not the one that the cameras were calibrated at. */
    public Builder pictureSize(int width, int height) {
      if (width < 1 || height < 1) {
        throw new IllegalArgumentException("no picture has " + width + "x" + height + " pixels");
      }
      sizing = it -> CameraFile.fitted(it.file(), it.camera(), width, height);
      return this;
    }

    /** Adds the frame types of a file: the one that {@code map import} was given. */
    public Builder frameTypes(Path file) {
      catalogue = catalogue.with(file);
      return this;
    }

    /** Uses the models that {@code lineside train} wrote to a folder. */
    public Builder models(Path folder) {
      models = Models.in(folder);
      return this;
    }

    /** Runs the networks on another execution provider of ONNX Runtime, such as {@code cuda}. */
    public Builder provider(String name) {
      provider =
          Arrays.stream(Provider.values())
              .filter(it -> it.label().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException(name + " is no execution provider"));
      return this;
    }

    /**
     * The least score, 0 to 1, of each lamp of an aspect other than STOP, as {@code eval} finds it.
     */
    public Builder proceedScore(double score) {
      if (!(score >= 0 && score <= 1)) {
        throw new IllegalArgumentException("a score is 0 to 1, not " + score);
      }
      confidence = new ConfidenceProfile(score);
      return this;
    }

    /** Perception with these settings, which the caller closes. */
    public Perception build() {
      if (stated.isEmpty()) {
        throw new IllegalStateException("perception needs a camera");
      }
      Map<ActiveCab, CabCamera> cameras = new EnumMap<>(ActiveCab.class);
      stated.forEach(
          (cab, it) -> cameras.put(cab, new CabCamera(sizing.apply(it), it.behindFrontM())));
      return new Perception(catalogue, cameras, new Networks(models.on(provider), confidence));
    }
  }
}
