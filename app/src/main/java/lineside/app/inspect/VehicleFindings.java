package lineside.app.inspect;

import static lineside.app.inspect.Findings.label;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import lineside.app.train.Mounting;
import lineside.app.train.Train;
import lineside.app.train.TrainFile;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.train.Cab;
import lineside.localization.logs.Timestamps;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.video.VideoInfo;
import lineside.per.internal.video.VideoSource;

/** What the files of a train and its camera hold. */
final class VehicleFindings {
  private VehicleFindings() {}

  static Findings camera(Path file) {
    CameraFile.Content camera = CameraFile.content(file);
    Lens lens = camera.lens();
    var findings =
        new Findings(Kind.CAMERA)
            .put("width", lens.width())
            .put("height", lens.height())
            .put("fx", lens.fx(), 2)
            .put("fy", lens.fy(), 2)
            .put("cx", lens.cx(), 2)
            .put("cy", lens.cy(), 2)
            .put("field_of_view_deg", lens.fieldOfViewDeg(), 1)
            .put("distortion_model", label(lens.distortion().model()))
            .put("distortion", lens.distortion().coefficients())
            .put("clock_offset_s", camera.clockOffsetS(), 3);
    if (camera.mount().isEmpty()) {
      return findings.warn(
          List.of(
              "it has no mount, which a run needs; add one, or find it with \"lineside calibrate\""));
    }
    Mount mount = camera.mount().get();
    return findings
        .put("height_m", mount.heightM(), 3)
        .put("right_m", mount.rightM(), 3)
        .put("yaw_right_deg", mount.yawRightDeg(), 2)
        .put("pitch_up_deg", mount.pitchUpDeg(), 2)
        .put("roll_clockwise_deg", mount.rollClockwiseDeg(), 2)
        .put("uncertainty_deg", mount.uncertaintyDeg(), 2);
  }

  static Findings train(Path file) {
    Train train = TrainFile.read(file);
    var findings =
        new Findings(Kind.TRAIN)
            .put("name", train.name())
            .put("length_m", train.data().lengthM(), 1)
            .put("max_speed_kmh", Speed.kmh(train.data().maxSpeedMps()), 0)
            .put("brake_position", label(train.data().brakes().position()))
            .put("axle_load", label(train.data().axleLoad()));
    for (Cab cab : Cab.values()) {
      Mounting mounting = train.mounting(cab);
      String name = "cab_" + label(cab);
      findings
          .put(name + "_camera_m", mounting.cameraM(), 2)
          .put(name + "_gnss_antenna_m", mounting.gnssAntennaM(), 2)
          .put(name + "_balise_antenna_m", mounting.baliseAntennaM(), 2);
    }
    return findings.warn(
        train.mountingGiven()
            ? List.of()
            : List.of("it places no sensor, so each is taken to be at the front end"));
  }

  /** Reads to the end, since a container's own count is wrong for a file that was cut off. */
  static Findings video(Path file) {
    boolean folder = Files.isDirectory(file);
    try (VideoSource video =
        VideoSource.open(file, folder ? OptionalDouble.of(1) : OptionalDouble.empty())) {
      VideoInfo info = video.info();
      video.skipTo(Double.POSITIVE_INFINITY);
      var findings =
          new Findings(Kind.VIDEO)
              .put("width", info.width())
              .put("height", info.height())
              .put("frames", video.framesPassed())
              .warn(video.warnings());
      if (folder) {
        return findings.warn(List.of("images have no times; a run needs their rate as --fps"));
      }
      findings.put("codec", info.codec());
      if (video.framesPassed() > 1) {
        findings
            .put("fps", info.ratePerS(), 3)
            .put("duration_s", info.durationS().orElse(Double.NaN), 3);
        info.start()
            .ifPresentOrElse(
                start -> findings.put("start", Timestamps.format(start)),
                () ->
                    findings.warn(
                        List.of(
                            "it holds no start time; without --video-start, a run starts it at the first fix")));
      }
      return findings;
    }
  }
}
