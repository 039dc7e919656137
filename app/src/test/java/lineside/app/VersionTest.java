package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theCommandLineGivesTheVersionThatMavenBuilds() throws Exception {
    var pom =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(Path.of("..", "pom.xml").toFile());
    String version = XPathFactory.newDefaultInstance().newXPath().evaluate("/project/version", pom);

    assertThat(Cli.run("--version").out().strip()).isEqualTo("Lineside " + version);
  }
}
