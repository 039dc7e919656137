package lineside.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import lineside.app.simulate.scenario.Line;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.files.Node;
import lineside.models.Models;
import lineside.per.internal.reading.Networks;
import lineside.scv.ScvSettings;
import lineside.testkit.SharedData;

/** The shipped scenarios, and variants of them. */
public final class Stories {
  static final Path FOLDER = SharedData.checkout().resolve("scenarios");

  private Stories() {}

  /** A shipped scenario with one passage replaced, as a file in the folder. */
  static Path variant(Path folder, String name, String passage, String replacement)
      throws IOException {
    String text = Files.readString(FOLDER.resolve(name + ".yaml"));
    assertThat(text).contains(passage);
    return Files.writeString(folder.resolve("variant.yaml"), text.replace(passage, replacement));
  }

  public static Scenario of(String yaml) {
    Path name = Path.of("story.yaml");
    return ScenarioFile.read(name, Node.yaml(name, "version: 1\n" + yaml), Line::drawn);
  }

  public static Simulation start(Scenario scenario, ScvSettings settings) {
    return new Simulation(
        scenario,
        new Simulation.Equipment(new Networks(Models.shipped()), Set.of(), settings),
        Simulation.Viewer.NONE);
  }
}
