package lineside.app.live.config;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import lineside.app.detect.ConfidenceOption;
import lineside.app.sensors.RunClock;
import lineside.app.train.Mounting;
import lineside.app.train.Train;
import lineside.etcs.obu.train.Cab;
import lineside.maps.DigitalMap;
import lineside.models.Models;
import lineside.models.Provider;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.reading.ConfidenceProfile;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.video.live.CameraOptions;
import lineside.per.internal.video.live.CameraSource;
import lineside.per.internal.video.live.LiveCamera;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;

/** What CONFIG says of a PER in this process. */
public record PerceptionConfig(
    Catalogue catalogue, Map<ActiveCab, Cabin> cabs, Models models, ConfidenceProfile confidence) {
  /** With more, no time is left to read a picture while it is fresh. */
  private static final double MOST_LATENCY_S = 0.35;

  /**
   * The camera of one cab.
   *
   * @param name its key in CONFIG
   */
  public record Cabin(
      String name,
      CameraSource source,
      double latencyS,
      double timeoutS,
      boolean loop,
      Path calibration,
      CabCamera camera) {
    /** Starts the camera; a file begins to play at that time. */
    public LiveCamera start(RunClock clock, double playsAtS) {
      Playback playback = loop ? Playback.looping(playsAtS) : Playback.once(playsAtS);
      return LiveCamera.start(source, new CameraOptions(latencyS, timeoutS, playback), clock);
    }

    public String component() {
      return "camera_" + name;
    }
  }

  static PerceptionConfig read(Section root, DigitalMap map, Train train) {
    Section cameras = root.get("cameras").with("a", "b");
    Map<ActiveCab, Cabin> cabs = new EnumMap<>(ActiveCab.class);
    cameras
        .optional("a")
        .ifPresent(it -> cabs.put(ActiveCab.CAB_1, cabin("a", it, train.mounting(Cab.A))));
    cameras
        .optional("b")
        .ifPresent(it -> cabs.put(ActiveCab.CAB_2, cabin("b", it, train.mounting(Cab.B))));
    if (cabs.isEmpty()) {
      throw cameras
          .node()
          .error("needs the camera of cab a or b, each with its source and calibration");
    }
    Models models = models(root);
    return new PerceptionConfig(
        Catalogue.of(map.frameTypes()),
        cabs,
        models,
        root.optional("confidence")
            .map(it -> ConfidenceOption.read(it.existing(), models))
            .orElse(ConfidenceProfile.NONE));
  }

  /** The first camera that is a video file. */
  Optional<Cabin> firstPlayed() {
    return cabs.values().stream()
        .filter(it -> it.source() instanceof CameraSource.File)
        .findFirst();
  }

  /** Networks for one thread, which the caller closes. */
  public Networks networks() {
    return new Networks(models, confidence);
  }

  public Map<ActiveCab, Camera> cameras() {
    Map<ActiveCab, Camera> cameras = new EnumMap<>(ActiveCab.class);
    cabs.forEach((cab, it) -> cameras.put(cab, it.camera().camera()));
    return cameras;
  }

  private static Models models(Section root) {
    Models models =
        root.optional("models").map(it -> Models.in(it.existing())).orElseGet(Models::shipped);
    return root.optional("provider")
        .map(it -> models.on(it.node().choice(Provider.class)))
        .orElse(models);
  }

  private static Cabin cabin(String name, Section section, Mounting mounting) {
    section.with("source", "calibration", "latency_s", "timeout_s", "loop");
    Section named = section.get("source");
    CameraSource source = named.parsed(text -> CameraSource.parse(text, section.folder()));
    if (source instanceof CameraSource.File file) {
      named.mustExist(file.path());
    } else if (section.node().has("loop")) {
      throw section.node().get("loop").error("is only for a video file");
    }
    Path calibration = section.get("calibration").existing();
    CameraOptions usual = CameraOptions.DEFAULT;
    return new Cabin(
        name,
        source,
        section.number("latency_s", 0, MOST_LATENCY_S, usual.latencyS()),
        section.number("timeout_s", 0.5, 60, usual.timeoutS()),
        section.node().get("loop").bool(false),
        calibration,
        new CabCamera(CameraFile.read(calibration), mounting.cameraM()));
  }
}
