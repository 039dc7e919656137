package lineside.app.report;

import java.nio.file.Path;
import java.util.Optional;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.video.Mp4Writer;
import lineside.per.internal.video.VideoInfo;
import lineside.signalling.aspect.SignalVector;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.jspecify.annotations.Nullable;

/** The video with what was seen and done drawn on each picture. */
final class AnnotatedVideo implements AutoCloseable {
  /** A picture that PER skipped as a repeat keeps the marks of one this much earlier. */
  private static final double MARKS_HOLD_S = 0.15;

  /** The lines of text about the signal ahead. */
  record Caption(SignalVector vector, boolean safe, String signal, String detail) {}

  private final Mp4Writer writer;
  private @Nullable Observation last;

  AnnotatedVideo(Path file, VideoInfo video) {
    writer = Mp4Writer.create(file, video.width(), video.height(), video.ratePerS(), video.start());
  }

  void write(Picture picture, Optional<Observation> seen, Caption caption, Optional<Sample> train) {
    last = seen.orElse(last);
    try (Mat bgr = picture.bgr()) {
      if (last != null && picture.timeS() - last.timeS() <= MARKS_HOLD_S) {
        Overlay.draw(bgr, last);
        inset(picture, last, bgr);
      }
      band(bgr, caption, train);
      writer.write(bgr, picture.timeS());
    }
  }

  void finish() {
    writer.finish();
  }

  @Override
  public void close() {
    writer.close();
  }

  /** The close-up goes into the upper corner that is further from the signal. */
  private static void inset(Picture picture, Observation seen, Mat bgr) {
    int side = Math.min(bgr.rows(), bgr.cols()) * 3 / 10;
    int margin = side / 16;
    try (Mat closeUp = new Mat()) {
      if (side > 0 && Overlay.closeUp(picture, seen.findings(), side, closeUp)) {
        boolean left = seen.findings().frames().get(0).centreX() > 0.35 * bgr.cols();
        int x = left ? margin : bgr.cols() - side - margin;
        try (var place = new Rect(x, margin, side, side);
            var window = new Mat(bgr, place)) {
          closeUp.copyTo(window);
        }
        new Pen(bgr, 1).box(new Box(x, margin, side, side), Palette.WHITE);
      }
    }
  }

  private static void band(Mat bgr, Caption caption, Optional<Sample> train) {
    double unit = Math.min(bgr.cols() / 1280.0, bgr.rows() / 540.0);
    Pen pen = new Pen(bgr, Math.max(1, (int) Math.round(1.2 * unit)));
    double top = bgr.rows() - 72 * unit;
    pen.shade((int) top);
    pen.circle(
        new Pixel(36 * unit, top + 36 * unit),
        18 * unit,
        Palette.of(caption.vector()),
        caption.safe());
    pen.text(caption.signal(), 70 * unit, top + 30 * unit, 16 * unit, Palette.WHITE);
    pen.text(caption.detail(), 70 * unit, top + 57 * unit, 12 * unit, 0xC8CED6);
    double x = bgr.cols() - 420 * unit;
    train.ifPresent(
        it -> {
          String permitted =
              Double.isNaN(it.permittedKmh()) ? "" : ", permitted " + Math.round(it.permittedKmh());
          pen.text(
              it.mode() + "   " + Math.round(it.speedKmh()) + " km/h" + permitted,
              x,
              top + 30 * unit,
              16 * unit,
              Palette.WHITE);
          if (it.brake() != BrakeCommand.NONE) {
            pen.text(it.brake() + " BRAKE", x, top + 57 * unit, 14 * unit, 0xFF5050);
          } else if (!Double.isNaN(it.authorityM())) {
            pen.text(
                "authority ends in " + Math.round(it.authorityM()) + " m",
                x,
                top + 57 * unit,
                12 * unit,
                0xC8CED6);
          }
        });
  }
}
