package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import org.junit.jupiter.api.Test;

/** The promise of docs/library.md. */
class ApiTest {
  private static final Path PROMISED = Path.of("../config/api.txt");
  private static final Path FOUND = Path.of("target/api.txt");
  private static final Pattern TYPE = Pattern.compile("(?:[a-z][a-z0-9_]*\\.)+[A-Z][\\w$]*");
  private static final Set<String> OF_EVERY_CLASS =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private static final List<Class<?>> API =
      Stream.concat(
              Stream.of(BadInputException.class),
              new ClassFileImporter()
                      .withImportOption(new ImportOption.DoNotIncludeTests())
                      .withImportOption(place -> !place.contains("/internal/"))
                      .importPackages(
                          "lineside.etcs", "lineside.per", "lineside.scv", "lineside.signalling")
                      .stream()
                      .<Class<?>>map(JavaClass::reflect))
          .filter(ApiTest::isVisible)
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  @Test
  void whatWasPromisedIsThereAndNothingIsPublicByAccident() throws IOException {
    List<String> listing = new ArrayList<>();
    for (Class<?> type : API) {
      listing.add(type.getName());
      signatures(type)
          .map(it -> "  " + it.replace(type.getName() + ".", ""))
          .map(it -> it.replaceAll("\\b(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])|public ", ""))
          .sorted()
          .forEach(listing::add);
    }
    Files.write(FOUND, listing);
    Set<String> promised = withTheirTypes(Files.readAllLines(PROMISED));
    Set<String> found = withTheirTypes(listing);

    assertThat(promised.stream().filter(it -> !found.contains(it)))
        .as("gone, though users' programs may need it")
        .isEmpty();
    assertThat(found.stream().filter(it -> !promised.contains(it)))
        .as("new; if it is to be kept for good, copy app/%s to config", FOUND)
        .isEmpty();
  }

  @Test
  void theApiNamesNothingInternal() {
    List<String> names = API.stream().map(Class::getName).toList();
    assertThat(
            API.stream()
                .flatMap(ApiTest::signatures)
                .flatMap(it -> TYPE.matcher(it).results().map(MatchResult::group))
                .filter(it -> !it.startsWith("java.") && !names.contains(it))
                .distinct())
        .containsExactly("org.bytedeco.opencv.opencv_core.Mat");
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .filter(it -> it != Object.class && isVisible(it))
            .map(it -> "is " + it.getName());
    return Stream.of(
            parents,
            shown(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            shown(type.getDeclaredFields())
                .map(it -> it.isEnumConstant() ? it.getName() : it.toGenericString()),
            shown(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(it -> it);
  }

  private static <T extends Member> Stream<T> shown(T[] members) {
    return Arrays.stream(members)
        .filter(it -> (it.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(it -> !it.isSynthetic() && !isOfEveryClass(it));
  }

  private static boolean isOfEveryClass(Member member) {
    return OF_EVERY_CLASS.contains(member.getName())
        && (member.getDeclaringClass().isEnum() || !member.getName().startsWith("value"));
  }

  private static Set<String> withTheirTypes(List<String> listing) {
    Set<String> entries = new TreeSet<>();
    String type = "";
    for (String line : listing) {
      type = line.startsWith(" ") ? type : line;
      entries.add(line.equals(type) ? type : type + line);
    }
    return entries;
  }
}
