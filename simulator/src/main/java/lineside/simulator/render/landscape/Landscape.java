package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import lineside.simulator.render.Truth;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;

/** Paints the ground and the tracks, then everything that stands on them from far to near. */
public final class Landscape {
  private static final double DRAWN_TO_M = 1300;
  private static final double GROUND_BELOW_RAILS_M = 0.5;

  private final Scene scene;
  private final Formation formation;
  private final long seed;
  private final Texture bed;
  private final List<Span> spans = new ArrayList<>();
  private final List<Prop> placed = new ArrayList<>();
  private final Map<Span, Countryside> surroundings = new HashMap<>();

  private record Sorted(double depthM, Prop prop) {}

  public Landscape(Scene scene, long seed) {
    this.scene = scene;
    this.seed = seed;
    formation = new Formation(scene);
    bed = new SplittableRandom(seed).nextInt(3) == 0 ? BedTexture.TIMBER : BedTexture.CONCRETE;
    for (SceneTrack track : scene.tracks()) {
      double lengthM = track.centreline().lengthM();
      int count = (int) Math.ceil(lengthM / Span.LONGEST_M);
      for (int number = 0; number < count; number++) {
        spans.add(new Span(track, number, lengthM / count, formation));
      }
    }
    formation.bores().forEach(bore -> placed.addAll(bore.props()));
    for (Fixture fixture : scene.fixtures()) {
      placed.add(new FixtureProp(fixture, formation.openness(fixture.foot().position())));
    }
    for (SceneFrame frame : scene.frames()) {
      placed.add(new SignalHead(frame, formation.openness(frame.centre().position())));
      placed.add(SignalSupport.of(frame, formation));
    }
  }

  public double openness(Vec3 point) {
    return formation.openness(point);
  }

  public Optional<Truth.Point> vanishingPoint(View view) {
    return formation
        .nearestTrack(view.eye.plus(view.ahead, -2))
        .flatMap(
            rear ->
                formation
                    .nearestTrack(view.eye.plus(view.ahead, 2))
                    .map(front -> view.turn(front.minus(rear))))
        .filter(direction -> direction.z() > 0.1)
        .map(direction -> new Truth.Point(view.column(direction) - 0.5, view.row(direction) - 0.5));
  }

  public void paint(Painter painter) {
    Vec3 eye = painter.view.eye;
    double reachM = Math.min(DRAWN_TO_M, 2 * painter.conditions.visibilityM());
    List<Span> near = new ArrayList<>();
    for (Span span : spans) {
      if (span.middle.distanceTo(eye) < reachM + Span.LONGEST_M) {
        near.add(span);
      }
    }
    near.sort(Comparator.comparingDouble(span -> -span.middle.distanceTo(eye)));
    double groundM = formation.nearestTrack(eye).orElse(eye.raised(-3)).z() - GROUND_BELOW_RAILS_M;
    Meadow.paint(painter, groundM);
    List<Prop> lying = new ArrayList<>();
    List<Prop> standing = new ArrayList<>(placed);
    for (Span span : near) {
      Countryside country = surroundings.computeIfAbsent(span, this::surround);
      lying.addAll(country.lying);
      standing.addAll(country.standing);
      risingGround(painter, span, groundM);
    }
    paintFarToNear(painter, lying);
    near.removeIf(span -> !painter.sees(painter.view.toCamera(span.middle), Span.LONGEST_M * 0.6));
    tracks(painter, near);
    paintFarToNear(painter, standing);
  }

  private Countryside surround(Span span) {
    var country =
        new Countryside(
            span, formation, seed + Double.hashCode(span.track.centreline().pointAt(0).x()));
    if (scene.electrified()) {
      country.standing.addAll(Catenary.of(span, formation));
    }
    return country;
  }

  /** Where the line climbs above the level meadow, the land climbs with it. */
  private static void risingGround(Painter painter, Span span, double groundM) {
    double aboveM = span.middle.z() - groundM;
    if (aboveM > 2 && painter.sees(painter.view.toCamera(span.middle), Span.LONGEST_M)) {
      Section a = span.first();
      Section b = span.last();
      painter.polygon(
          Mottle.ease(aboveM - 2),
          a.at(-8 * aboveM, -aboveM),
          a.at(8 * aboveM, -aboveM),
          b.at(12, -0.5),
          b.at(-12, -0.5));
      painter.fill(0x6C8440, span.middle, 1);
    }
  }

  private void tracks(Painter painter, List<Span> visible) {
    var trackBed = new TrackBed(painter, bed);
    List<List<Section>> runs =
        visible.stream()
            .map(span -> span.sections(span.middle.distanceTo(painter.view.eye)))
            .toList();
    for (List<Section> run : runs) {
      for (int i = 1; i < run.size(); i++) {
        trackBed.shoulders(run.get(i - 1), run.get(i));
      }
    }
    for (List<Section> run : runs) {
      for (int i = 1; i < run.size(); i++) {
        trackBed.sleepers(run.get(i - 1), run.get(i));
      }
    }
    runs.forEach(run -> Rails.paint(painter, run));
  }

  private static void paintFarToNear(Painter painter, List<Prop> props) {
    List<Sorted> visible = new ArrayList<>();
    for (Prop prop : props) {
      Vec3 anchor = painter.view.toCamera(prop.anchor());
      if (anchor.z() < DRAWN_TO_M && painter.sees(anchor, prop.radiusM())) {
        visible.add(new Sorted(anchor.z(), prop));
      }
    }
    visible.sort((a, b) -> Double.compare(b.depthM, a.depthM));
    visible.forEach(sorted -> sorted.prop.paint(painter));
  }
}
