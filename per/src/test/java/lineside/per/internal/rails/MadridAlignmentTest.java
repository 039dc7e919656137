package lineside.per.internal.rails;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.VideoSource;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A hand-held camera pans by 9 degrees while the train passes a red signal. */
class MadridAlignmentTest {
  /** The lit lamp: 2.78 m left of the track, which heads 140 degrees, and 5.29 m above it. */
  private static final GeoPoint LAMP =
      new LocalFrame(new GeoPoint(40.38930047, -3.67923234, 660))
          .toGeo(new Vector3(2.78 * 0.766, 2.78 * 0.643, 5.29));

  @ParameterizedTest
  @EnumSource(names = {"SURVEYED", "SKETCHED"})
  void theVanishingPointAndTheLampAreWhereTheLabelsHaveThem(Survey survey) {
    MadridRide ride = new MadridRide();
    List<View> views = align(ride, survey);
    List<double[]> labelled = ride.columns("camera_pose.csv", 5, 6);
    List<Double> missesPx = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      Pixel truth = fromCorner(labelled.get(i)[0], labelled.get(i)[1]);
      missesPx.add(views.get(i).vanishingPoint().orElseThrow().distanceTo(truth));
    }
    List<Double> lampSigmas = new ArrayList<>();
    for (String[] row : ride.rows("lamps.csv")) {
      if (row[2].equals("lamp") && Double.parseDouble(row[5]) > 0) {
        Pixel truth = fromCorner(centre(row[4], row[6]), centre(row[5], row[7]));
        Projection lamp = views.get(Integer.parseInt(row[0])).project(LAMP).orElseThrow();
        lampSigmas.add(
            Math.hypot(
                (truth.x() - lamp.pixel().x()) / lamp.sigmaX(),
                (truth.y() - lamp.pixel().y()) / lamp.sigmaY()));
      }
    }
    missesPx.sort(null);
    lampSigmas.sort(null);
    System.out.printf(
        "Madrid, %s: vanishing point within 5 px on %d of %d, median %.1f px; lamp at most %.1f"
            + " sigma off%n",
        survey,
        missesPx.stream().filter(px -> px <= 5).count(),
        views.size(),
        missesPx.get(75),
        lampSigmas.get(lampSigmas.size() - 1));
    assertThat(missesPx).hasSize(150).filteredOn(px -> px <= 5).hasSizeGreaterThanOrEqualTo(143);
    assertThat(lampSigmas).hasSizeGreaterThan(130).allMatch(sigmas -> sigmas < 3.5);
  }

  private static List<View> align(MadridRide ride, Survey survey) {
    RailAligner aligner = new RailAligner(ride.camera(), 0);
    TrackAhead track = ride.track(survey);
    List<View> views = new ArrayList<>();
    try (VideoSource video = VideoSource.open(ride.video())) {
      for (Optional<Picture> next = video.next(); next.isPresent(); next = video.next()) {
        try (Picture picture = next.get()) {
          views.add(aligner.align(picture, ride.pose(picture.timeS()), track));
        }
      }
    }
    return views;
  }

  private static double centre(String from, String size) {
    return Double.parseDouble(from) + Double.parseDouble(size) / 2;
  }

  /** The labels count from the corner of the first pixel. */
  private static Pixel fromCorner(double x, double y) {
    return new Pixel(x - 0.5, y - 0.5);
  }
}
