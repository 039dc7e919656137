package lineside.app.demo;

import java.util.ArrayList;
import java.util.List;
import lineside.maps.BaliseGroup;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;

/** The demo's railway: 3.9 km of double track, signalled both ways with three-lamp heads. */
final class DemoLine {
  static final String OWN_TRACK = "down";
  static final String OTHER_TRACK = "up";
  static final double SPEED_KMH = 120;
  static final double BALISE_GROUP_M = 760;

  /** The signal at which the train has to stop. */
  static final String HOLDING_SIGNAL = "S4";

  static final Survey SURVEY = new Survey(new GeoPoint(49.62, 10.21, 352));

  static final Centreline OWN =
      new LinePlan(Vec3.ORIGIN, 48)
          .straight(620)
          .gradient(8)
          .curve(620, 1400)
          .gradient(0)
          .straight(560)
          .gradient(3)
          .curve(300, -1800)
          .gradient(0)
          .straight(700)
          .curve(500, -1500)
          .straight(600)
          .centreline();

  static final Centreline OTHER = OWN.parallel(-4.5);

  /** Where a head's top-left corner is, seen from the train that it is for. */
  enum Mounting {
    MAST(2.3, 5.4),
    MAST_ON_THE_LEFT(-2.9, 5.4),
    GANTRY(0.9, 7.4);

    final double offsetM;
    final double heightM;

    Mounting(double offsetM, double heightM) {
      this.offsetM = offsetM;
      this.heightM = heightM;
    }
  }

  /**
   * A signal and what it shows when the ride begins.
   *
   * @param offsetM along its own track
   * @param forward whether it is for trains going the demo train's way
   */
  record Signal(
      String id, String track, double offsetM, boolean forward, Mounting mounting, String aspect) {
    Placement onTrack() {
      Placement at = (track.equals(OWN_TRACK) ? OWN : OTHER).placementAt(offsetM);
      return forward ? at : at.turned(180, 0, 0);
    }
  }

  /** The neighbour beside S3 is clear while S3 is not: taking it for S3 would be wrong-side. */
  static final List<Signal> SIGNALS =
      List.of(
          new Signal("S1", OWN_TRACK, 450, true, Mounting.MAST, "clear"),
          new Signal("S2", OWN_TRACK, 1050, true, Mounting.MAST, "clear"),
          new Signal("S3", OWN_TRACK, 1650, true, Mounting.GANTRY, "caution"),
          new Signal(HOLDING_SIGNAL, OWN_TRACK, 2370, true, Mounting.MAST, "stop"),
          new Signal("S5", OWN_TRACK, 3030, true, Mounting.MAST, "caution"),
          new Signal("S6", OWN_TRACK, 3690, true, Mounting.MAST, "stop"),
          new Signal("N3", OTHER_TRACK, 1652, true, Mounting.GANTRY, "clear"),
          new Signal("N4", OTHER_TRACK, 2371, true, Mounting.MAST_ON_THE_LEFT, "caution"),
          new Signal("N5", OTHER_TRACK, 3030, true, Mounting.MAST_ON_THE_LEFT, "stop"),
          new Signal("U1", OTHER_TRACK, 2010, false, Mounting.MAST, "stop"),
          new Signal("U2", OTHER_TRACK, 1290, false, Mounting.MAST, "stop"),
          new Signal("U3", OTHER_TRACK, 570, false, Mounting.MAST, "stop"));

  static final FrameType HEAD = Catalogue.builtIn().byName("three-lamp").orElseThrow();

  private DemoLine() {}

  static Signal signal(String id) {
    return SIGNALS.stream().filter(signal -> signal.id().equals(id)).findFirst().orElseThrow();
  }

  /** The truth. It is not made from the map, so that a fault in the import would show. */
  static Scene scene(double clearsAtS) {
    List<SceneFrame> frames = new ArrayList<>();
    for (Signal signal : SIGNALS) {
      Display display = Display.named(signal.aspect());
      if (signal.id().equals(HOLDING_SIGNAL)) {
        display = display.then(clearsAtS, Display.named("clear"));
      }
      frames.add(
          SceneFrame.beside(
              signal.id(),
              HEAD,
              signal.onTrack(),
              signal.mounting().offsetM,
              signal.mounting().heightM,
              display));
    }
    return Scene.of(List.of(SceneTrack.standard(OWN), SceneTrack.standard(OTHER)), frames)
        .withFixtures(
            List.of(
                new Fixture(Fixture.Kind.BALISE, OWN.placementAt(BALISE_GROUP_M)),
                new Fixture(
                    Fixture.Kind.BALISE, OWN.placementAt(BALISE_GROUP_M + BaliseGroup.SPACING_M)),
                new Fixture(Fixture.Kind.WORKER_ORANGE, OWN.placementAt(1400).moved(0, 4.8, 0)),
                new Fixture(Fixture.Kind.WORKER_YELLOW, OWN.placementAt(1402).moved(0, 5.7, 0))));
  }
}
