package lineside.app.mcap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.testkit.Programs;
import lineside.testkit.SharedData;

/** Reads files with {@code @mcap/core}, through src/test/mcap/check.cjs. */
final class OfficialReader {
  private OfficialReader() {}

  /** What it found in each file. The test fails if it refuses one. */
  static List<JsonNode> read(List<Path> files) throws IOException, InterruptedException {
    Path folder = Path.of(Files.isDirectory(Path.of("app")) ? "app" : ".", "src/test/mcap");
    List<String> command = new ArrayList<>();
    command.add(Programs.path("node", "nodejs").toString());
    SharedData.require(
        Files.isDirectory(folder.resolve("node_modules")), "needs npm ci in app/src/test/mcap");
    command.add(folder.resolve("check.cjs").toString());
    files.forEach(file -> command.add(file.toString()));
    Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
    String out = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(node.waitFor()).as(out).isZero();
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
  }
}
