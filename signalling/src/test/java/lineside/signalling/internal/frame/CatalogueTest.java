package lineside.signalling.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.files.Node;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  private static final String TWO_LAMPS =
      """
      - name: three-lamp
        nid_frame_type: 901
        width_m: 0.5
        height_m: 0.9
        lamps:
          - {name: g, colour: Green, x_m: 0.25, y_m: 0.25, diameter_m: 0.2}
          - {name: r, color: red, x_m: 0.25, y_m: 0.65, diameter_m: 0.2}
        aspects:
          - {name: stop, vector: 01ffffffffff, steady: r}
          - {name: go, vector: "04FFFFFFFFFF", steady: [g]}
      """;
  @TempDir Path dir;

  @Test
  void everyBuiltInTypeSurvivesWritingAndSaysWhatIsAssumed() throws IOException {
    for (FrameType type : Catalogue.builtIn().types()) {
      String json = new ObjectMapper().writeValueAsString(FrameTypeFormat.write(type));
      assertThat(FrameTypeFormat.read(Node.json(dir, json))).isEqualTo(type);
      assertThat(type.assumed()).as(type.name()).isNotEmpty();
      if (type.role() != FrameRole.INDICATOR) {
        assertThat(type.aspects()).allMatch(aspect -> AspectMeaning.isKnown(aspect.vector()));
      }
    }
  }

  @Test
  void usersTypeReplacesTheBuiltInOneAndWithoutAYellowAnnouncesNothing() throws IOException {
    Catalogue catalogue = Catalogue.builtIn().with(file(TWO_LAMPS));
    FrameType type = catalogue.byName("Three-Lamp").orElseThrow();
    assertThat(type.nidFrameType()).isEqualTo(901);
    assertThat(type.role()).isEqualTo(FrameRole.MAIN);
    assertThat(Catalogue.builtIn().byName("three-lamp").orElseThrow().role())
        .isEqualTo(FrameRole.COMBINED);
  }

  @Test
  void eachFrameShowsItsPartOfTheSignal() {
    SignalVector whole = SignalVector.of("05FF0806FFFF");
    assertThat(shown("de-ks-combined", whole)).isEqualTo("Ks1-flashing");
    assertThat(shown("de-zs3", whole)).isEqualTo("8");
    assertThat(shown("de-zs3v", whole)).isEqualTo("6");
    assertThat(shown("de-zs2", whole)).isEqualTo("dark");
    assertThat(shown("de-ks-combined", SignalVector.of("0102FFFFFFFF"))).isEqualTo("Hp0+Zs7");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Catalogue.read(file(TWO_LAMPS.replace("[g]", "[x]"))))
        .hasMessageContainingAll("types.yaml", "three-lamp", "no lamp x");
    assertThatThrownBy(() -> Catalogue.read(file(TWO_LAMPS.replace("[g]", "[r]"))))
        .hasMessageContaining("same lamps");
    assertThatThrownBy(() -> Catalogue.read(file(TWO_LAMPS.replace("steady: r", "stady: r"))))
        .hasMessageContaining("stady");
    assertThatThrownBy(() -> Catalogue.read(file(TWO_LAMPS.replace("y_m: 0.65", "y_m: 65"))))
        .hasMessageContaining("y_m");
  }

  private static String shown(String type, SignalVector whole) {
    return Catalogue.builtIn().byName(type).orElseThrow().partOf(whole).orElseThrow().name();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("types.yaml"), text);
  }
}
