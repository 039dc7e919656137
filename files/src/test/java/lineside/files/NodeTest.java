package lineside.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NodeTest {
  private static final Path FILE = Path.of("f");

  @Test
  void yamlScalarsKeepTheirSpelling() {
    Node root = Node.yaml(FILE, "vector: 010101010101\nname:\u00A0no\nHeight_M: '2,5'");
    assertThat(root.get("vector").text()).isEqualTo("010101010101");
    assertThat(root.get("name").text()).isEqualTo("no");
    assertThat(root.get("height_m").number()).isEqualTo(2.5);
  }

  @Test
  void openCvDialectAndAliasesAreRead() {
    Node root =
        Node.yaml(FILE, "%YAML:1.0\n---\nm: &m !!opencv-matrix\n  data: [1., 2e+01]\nn: *m");
    assertThat(root.get("n").get("data").items()).extracting(Node::number).containsExactly(1., 20.);
  }

  @Test
  void errorsNameThePlace() {
    Node root = Node.json(FILE, "{\"a\": [{\"b\": \"x\"}]}");
    Node item = root.get("a").items().get(0);
    assertThatThrownBy(() -> item.get("b").number()).hasMessageStartingWith("f: a[0].b: is \"x\"");
    assertThatThrownBy(() -> item.get("c").text()).hasMessageContaining("a[0].c: is missing");
    assertThatThrownBy(() -> item.allowOnly("c")).hasMessageContaining("\"b\" is unknown");
  }

  @Test
  void cutDeepAndRepeatedInputIsRefused() {
    assertThatThrownBy(() -> Node.json(FILE, "{\"a\": [1,")).hasMessageContaining("cut short");
    assertThatThrownBy(() -> Node.json(FILE, "[".repeat(5000))).hasMessageContaining("depth");
    assertThatThrownBy(() -> Node.yaml(FILE, "a: 1\na: 2")).hasMessageContaining("twice");
    assertThatThrownBy(() -> Node.yaml(FILE, "a: &a [*a]")).isInstanceOf(BadInputException.class);
  }
}
