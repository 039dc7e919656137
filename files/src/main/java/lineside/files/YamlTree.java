package lineside.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * YAML as a tree whose scalars keep their spelling: {@code 010} is not octal, and {@code no} is not
 * false, until a reader asks for a number or a truth value. Tags never construct anything.
 */
final class YamlTree {
  static final int MAX_BYTES = 16 << 20;
  private static final int MAX_NODES = 2_000_000;

  private final Path file;
  private int nodes;

  private YamlTree(Path file) {
    this.file = file;
  }

  static JsonNode parse(Path file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_BYTES);
    options.setNestingDepthLimit(JsonTree.MAX_DEPTH);
    options.setMaxAliasesForCollections(1000);
    options.setMergeOnCompose(true);
    options.setTagInspector(tag -> true);
    // OpenCV writes a directive that is not YAML, and text from a web page has no-break spaces.
    String plain = text.replaceFirst("^%YAML:", "#").replace('\u00A0', ' ');
    try {
      var root = new Yaml(options).compose(new StringReader(plain));
      if (root == null) {
        throw new BadInputException(file, "the file holds nothing but comments");
      }
      return new YamlTree(file).convert(root, 0);
    } catch (MarkedYAMLException e) {
      String place = e.getProblemMark() == null ? "" : "line " + (e.getProblemMark().getLine() + 1);
      throw new BadInputException(file, place, "is not valid YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new BadInputException(file, "is not valid YAML: " + e.getMessage());
    }
  }

  private JsonNode convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    if (depth > JsonTree.MAX_DEPTH || ++nodes > MAX_NODES) {
      throw new BadInputException(file, "its aliases expand past the limit on size or nesting");
    }
    if (node instanceof SequenceNode sequence) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      sequence.getValue().forEach(item -> array.add(convert(item, depth + 1)));
      return array;
    }
    if (node instanceof MappingNode mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (NodeTuple entry : mapping.getValue()) {
        String key = convert(entry.getKeyNode(), depth + 1).asText();
        if (object.replace(key, convert(entry.getValueNode(), depth + 1)) != null) {
          int line = entry.getKeyNode().getStartMark().getLine() + 1;
          throw new BadInputException(file, "line " + line, key + " is given twice; remove one");
        }
      }
      return object;
    }
    return node instanceof ScalarNode scalar && !Tag.NULL.equals(scalar.getTag())
        ? JsonNodeFactory.instance.textNode(scalar.getValue())
        : JsonNodeFactory.instance.nullNode();
  }
}
