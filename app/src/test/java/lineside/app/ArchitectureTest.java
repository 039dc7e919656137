package lineside.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  /** What each module may use, and with it what that one may. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("files", List.of()),
          Map.entry("signalling", List.of("files")),
          Map.entry("etcs.language", List.of()),
          Map.entry("etcs.obu", List.of("etcs.language")),
          Map.entry("maps", List.of("signalling", "etcs.language")),
          Map.entry("localization", List.of("maps")),
          Map.entry("models", List.of("files")),
          Map.entry("per", List.of("signalling", "models")),
          Map.entry("scv", List.of("maps")),
          Map.entry("datasets", List.of("per")),
          Map.entry("simulator", List.of("maps")),
          Map.entry(
              "app", List.of("etcs.obu", "localization", "per", "scv", "datasets", "simulator")));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              place ->
                  !place.contains("/testkit/")
                      && !place.contains("/test/")
                      && !place.contains("-tests.jar"))
          .importPackages("lineside");

  @Test
  void modulesUseOnlyWhatTheTableAllows() {
    for (String module : MAY_USE.keySet()) {
      Set<String> forbidden = new TreeSet<>(MAY_USE.keySet());
      forbidden.addAll(List.of("training", "cluster"));
      forbidden.removeAll(reach(module));
      noClasses()
          .that()
          .resideInAPackage("lineside." + module + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              forbidden.stream().map(it -> "lineside." + it + "..").toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void perceptionConverterAndOnBoardMeetOnlyInMessages() {
    assertThat(reach("per")).doesNotContain("scv", "etcs.obu", "simulator", "maps");
    assertThat(reach("scv")).doesNotContain("per", "etcs.obu");
    assertThat(reach("etcs.obu")).doesNotContain("per", "scv");
    assertThat(reach("simulator")).doesNotContain("per");
  }

  @Test
  void perceptionNeverSeesAnExpectedAspect() {
    noClasses()
        .that()
        .resideInAPackage("lineside.per..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lineside.signalling.c26..")
        .check(PRODUCT);
  }

  @Test
  void coresOwnNoClockThreadFileOrSocket() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "lineside.localization",
            "lineside.per.internal.rtsa",
            "lineside.per.internal.rails",
            "lineside.per.internal.association",
            "lineside.per.internal.decoding",
            "lineside.per.internal.photometry",
            "lineside.per.internal.reading",
            "lineside.scv..",
            "lineside.etcs.obu..",
            "lineside.app.journal",
            "lineside.app.pipeline")
        .and()
        .doNotHaveFullyQualifiedName("lineside.scv.Line") // It reads the map for a library user.
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(net|nio\\.file|nio\\.channels|util\\.concurrent)\\..*|java\\.io\\.File.*"
                + "|java\\.lang\\.Thread|java\\.time\\.Clock|java\\.util\\.Timer")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(java.time.Instant.class, "now")
        .check(PRODUCT);
  }

  private static List<String> reach(String module) {
    List<String> all = new ArrayList<>(List.of(module));
    MAY_USE.get(module).forEach(used -> all.addAll(reach(used)));
    return all;
  }
}
