package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import picocli.CommandLine;

class HelpExamplesTest {
  @TestFactory
  Stream<DynamicTest> everyCommandShowsAnExampleOfItselfAndAllExamplesParse() {
    return withSubcommands(lineside())
        .map(it -> DynamicTest.dynamicTest(it.getCommandSpec().qualifiedName(), () -> check(it)));
  }

  private static void check(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    List<String> examples =
        String.join("\n", command.getCommandSpec().usageMessage().footer())
            .replace("%n", "\n")
            .replace("\\\n", " ")
            .lines()
            .filter(line -> line.startsWith("  lineside "))
            .map(line -> line.replaceFirst(" [<>|#].*", "").strip())
            .toList();
    assertThat(examples).as(name).anyMatch(it -> (it + " ").startsWith(name + " "));
    for (String example : examples) {
      lineside().parseArgs(Arrays.stream(example.split(" +")).skip(1).toArray(String[]::new));
    }
  }

  private static CommandLine lineside() {
    return Lineside.commandLine(InputStream.nullInputStream(), name -> true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream()
            .filter(it -> !it.getCommandSpec().usageMessage().hidden())
            .flatMap(HelpExamplesTest::withSubcommands));
  }
}
