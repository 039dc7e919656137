package lineside.per.internal.rails;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.per.internal.calibration.UnmappedTrack;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.Stills;
import lineside.per.internal.video.VideoSource;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/**
 * Real pictures without a map or labels. A pair of lines that is not the own track puts the camera
 * at another height, place or pitch, so a steady mount shows a right lock. {@code
 * -Dalignment.all=true} looks at every picture.
 */
class UnmappedFootageTest {
  private static final boolean ALL = Boolean.getBoolean("alignment.all");

  private static void assertOwnTrack(String footage, Lens lens, Mount mount, double stepS) {
    RailAligner aligner = new RailAligner(new Camera(lens, mount), 0);
    UnmappedTrack track = new UnmappedTrack(1.435);
    List<View> views = new ArrayList<>();
    try (VideoSource video = VideoSource.open(SharedData.path(footage), OptionalDouble.of(0.1))) {
      for (Optional<Picture> next = video.next(); next.isPresent(); next = video.next()) {
        try (Picture picture = next.get()) {
          views.add(track.align(aligner, picture));
          video.skipTo(picture.timeS() + (ALL ? 0 : stepS));
        }
      }
    }
    long own =
        views.stream().filter(view -> view.railsFound() && alike(view.mount(), mount)).count();
    System.out.printf(
        "%s: rails in %d of %d pictures, at the usual mount in %d; median reach %.0f m%n",
        footage,
        views.stream().filter(View::railsFound).count(),
        views.size(),
        own,
        views.stream().mapToDouble(View::seenToM).sorted().toArray()[views.size() / 2]);
    assertThat(own).isGreaterThan(20).isGreaterThanOrEqualTo(views.size() * 99L / 100);
  }

  /** In a curve the body's overhang takes the camera sideways. */
  private static boolean alike(Mount seen, Mount usual) {
    return Math.abs(seen.heightM() - usual.heightM()) < 0.2
        && Math.abs(seen.rightM() - usual.rightM()) < 0.6
        && Math.abs(seen.pitchUpDeg() - usual.pitchUpDeg()) < 1.5;
  }

  @Test
  void sydneyInLowSunPastPlatformsAndSixTracks() {
    Mount mount = new Mount(2.6, 0.3, 3.2, 0.3, 0, 3);
    assertOwnTrack(
        "data/images/test/sydney/images", Lens.ofFieldOfView(1920, 1080, 77), mount, 200);
  }

  @Test
  void norwayHeavilyCompressedThroughSwitchesAndTightCurves() {
    Mount mount = new Mount(3, 0, 0.5, -1.5, 0, 3);
    assertOwnTrack("data/rides/norway/cab.mp4", Lens.ofFieldOfView(640, 368, 70), mount, 0.25);
  }

  @Test
  void streetsAndFencesAreNoRails() {
    List<Path> images =
        Stream.of("lund-street-backgrounds", "road-sign-backgrounds", "korea-road-lights")
            .flatMap(
                set ->
                    Stills.list(SharedData.path("data/images/train/" + set + "/images")).stream()
                        .limit(ALL ? 150 : 6))
            .toList();
    long found = images.stream().filter(UnmappedFootageTest::showsRails).count();
    System.out.printf("Streets: rails in %d of %d pictures%n", found, images.size());
    assertThat(found).isLessThanOrEqualTo(images.size() / 50);
  }

  private static boolean showsRails(Path image) {
    try (Picture picture = Stills.read(image)) {
      Lens lens = Lens.ofFieldOfView(picture.width(), picture.height(), 70);
      return new RailAligner(new Camera(lens, new Mount(2.6, 0, 0, 0, 0, 5)), 0)
          .align(
              picture,
              PaintedTrack.pose(),
              PaintedTrack.map(PaintedTrack.STRAIGHT, Survey.SKETCHED))
          .railsFound();
    }
  }
}
