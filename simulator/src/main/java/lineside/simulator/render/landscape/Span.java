package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.List;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;

/** A piece of track from one catenary mast to the next. Its details are made when first seen. */
final class Span {
  static final double LONGEST_M = 60;
  private static final int SECTIONS = 24;

  final SceneTrack track;
  final int number;
  final double fromM;
  final double toM;
  final Vec3 middle;

  private final Formation formation;
  private final List<Section> sections = new ArrayList<>();

  Span(SceneTrack track, int number, double lengthM, Formation formation) {
    this.track = track;
    this.number = number;
    this.formation = formation;
    fromM = number * lengthM;
    toM = fromM + lengthM;
    middle = track.centreline().pointAt(fromM + lengthM / 2);
  }

  /** Cuts from end to end: the further away, the fewer. */
  List<Section> sections(double distanceM) {
    int stride = distanceM < 100 ? 2 : distanceM < 220 ? 4 : distanceM < 500 ? 12 : SECTIONS;
    List<Section> chosen = new ArrayList<>();
    for (int i = 0; i <= SECTIONS; i += stride) {
      chosen.add(section(i));
    }
    return chosen;
  }

  Section first() {
    return section(0);
  }

  Section last() {
    return section(SECTIONS);
  }

  private Section section(int index) {
    while (sections.size() <= index) {
      double offsetM = fromM + (toM - fromM) * sections.size() / SECTIONS;
      Placement at = track.centreline().placementAt(offsetM);
      sections.add(
          new Section(
              at.position(),
              at.right(),
              offsetM,
              track.gaugeM(),
              formation.openness(at.position())));
    }
    return sections.get(index);
  }
}
