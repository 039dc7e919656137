package lineside.app;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests, files and headings that the README and the pages of docs/ name exist. */
class DocsTest {
  private static final Path ROOT = SharedData.checkout();
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?<![\\w/])(?:scenarios|examples)/[\\w/-]+\\.\\w+");
  private static final Pattern TEST =
      Pattern.compile("\\b([A-Z]\\w+(?:Test|Campaign))\\b(?:[.#](?!java\\b)([a-z]\\w+))?");

  @Test
  void everythingThatThePagesNameExists() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(it -> it.toString().endsWith(".md")).forEach(pages::add);
    }
    Map<String, List<Path>> tests = testsByName();

    assertThat(pages).contains(ROOT.resolve("docs/safety.md"));
    assertThat(pages.stream().flatMap(page -> missing(page, tests).stream())).isEmpty();
  }

  @Test
  void aStalePageIsFoundOut(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # `map check`, twice
            [here](#map-check-twice), [a](#gone), [b](gone.md) and scenarios/gone.yaml
            `DocsTest.aStalePageIsFoundOut`, `DocsTest.gone` and `GoneTest`
            """);

    assertThat(missing(page, testsByName()))
        .containsExactly(
            "page.md: ](#gone)",
            "page.md: ](gone.md)",
            "page.md: scenarios/gone.yaml",
            "page.md: DocsTest.gone",
            "page.md: GoneTest");
  }

  private static List<String> missing(Path page, Map<String, List<Path>> tests) {
    return Stream.of(
            LINK.matcher(prose(page)).results().filter(link -> !leadsSomewhere(page, link)),
            EXAMPLE.matcher(text(page)).results().filter(it -> !isInTheCheckout(it.group())),
            TEST.matcher(text(page)).results().filter(name -> !isDeclared(name, tests)))
        .flatMap(found -> found)
        .map(found -> page.getFileName() + ": " + found.group())
        .toList();
  }

  private static boolean leadsSomewhere(Path page, MatchResult link) {
    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
    return Files.exists(target)
        && (link.group(2).isEmpty() || anchors(target).contains(link.group(2)));
  }

  private static boolean isInTheCheckout(String path) {
    return Files.exists(ROOT.resolve(path));
  }

  private static boolean isDeclared(MatchResult name, Map<String, List<Path>> tests) {
    String method = name.group(2);
    return tests.getOrDefault(name.group(1) + ".java", List.of()).stream()
        .anyMatch(file -> method == null || text(file).contains("void " + method + "("));
  }

  /** As GitHub makes them of the headings. */
  private static Set<String> anchors(Path page) {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(it -> it.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(it -> it.replace(' ', '-'))
        .collect(toSet());
  }

  private static Map<String, List<Path>> testsByName() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(ROOT)) {
      for (Path tests : modules.map(it -> it.resolve("src/test/java")).toList()) {
        if (Files.isDirectory(tests)) {
          try (Stream<Path> below = Files.walk(tests)) {
            below.forEach(files::add);
          }
        }
      }
    }
    return files.stream().collect(groupingBy(file -> file.getFileName().toString()));
  }

  private static String prose(Path page) {
    return CODE_BLOCK.matcher(text(page)).replaceAll("");
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
