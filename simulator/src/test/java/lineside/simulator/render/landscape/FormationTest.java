package lineside.simulator.render.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.junit.jupiter.api.Test;

/** A signal stands at 200 m, 3 m right of the track. */
class FormationTest {
  private final Centreline line = new LinePlan(Vec3.ORIGIN, 40).straight(400).centreline();
  private final Formation formation =
      new Formation(
          Scene.of(
              List.of(SceneTrack.standard(line)),
              List.of(
                  SceneFrame.beside(
                      "S",
                      Catalogue.builtIn().byName("three-lamp").orElseThrow(),
                      line.placementAt(200),
                      2.8,
                      5,
                      Display.DARK))));

  @Test
  void legOfGantryJustBeforeTheSignalStepsAside() {
    assertThat(formation.postM(line.placementAt(195), 1, 3)).isBetween(3.7, 4.5);
    assertThat(formation.postM(line.placementAt(195), -1, 3)).isBetween(-3.25, -3.0);
  }

  @Test
  void postsFurtherOffAndBehindStayWhereTheyAre() {
    assertThat(formation.blocksSight(line.placementAt(160).at(0, 3, 0))).isFalse();
    assertThat(formation.blocksSight(line.placementAt(205).at(0, 3, 0))).isFalse();
  }
}
