package lineside.testkit;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Writes the tables in docs/traceability from the clause tags on tests. It needs nothing but a JDK,
 * so it runs without a build, from the repository's root:
 *
 * <pre>java testkit/src/main/java/lineside/testkit/Traceability.java</pre>
 */
public final class Traceability {
  private enum Standard {
    SUBSET_026("Subset026", "subset-026", "(A\\.3|[1-8])(\\.\\d{1,3})+", "not-on-board"),
    TAURO("Tauro", "tauro", "([1-9]|1[0-3])(\\.\\d{1,3})+", "not-applicable");

    private final String tag;
    private final String file;
    private final String clausePattern;
    private final String exemptStatus;

    Standard(String tag, String file, String clausePattern, String exemptStatus) {
      this.tag = tag;
      this.file = file;
      this.clausePattern = clausePattern;
      this.exemptStatus = exemptStatus;
    }
  }

  private record Tag(Standard standard, String clause, String test) {}

  private static final Set<String> TESTS =
      Set.of("Test", "ParameterizedTest", "RepeatedTest", "TestFactory", "Property", "Example");

  private final List<Tag> tags = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private Traceability() {}

  /** Regenerates the tables of the checkout in the working directory. */
  public static void main(String[] args) throws IOException {
    try {
      generate(Path.of("")).forEach(System.out::println);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  /** Writes both tables and sums each up in a line. If a tag is wrong, it writes nothing. */
  static List<String> generate(Path root) throws IOException {
    Path folder = root.resolve("docs/traceability");
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("no " + folder + " here; run from the repository's root");
    }
    Traceability found = new Traceability();
    found.scan(testSources(root));
    if (!found.faults.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", found.faults));
    }
    List<String> summary = new ArrayList<>();
    for (Standard standard : Standard.values()) {
      summary.add(found.write(standard, folder));
    }
    return summary;
  }

  private static List<Path> testSources(Path root) throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> modules = Files.list(root.toAbsolutePath())) {
      for (Path tests : modules.map(module -> module.resolve("src/test/java")).sorted().toList()) {
        if (Files.isDirectory(tests)) {
          try (Stream<Path> files = Files.walk(tests)) {
            files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
          }
        }
      }
    }
    return sources;
  }

  /** Uses the compiler's parser, so that a tag in a comment or a string counts for nothing. */
  private void scan(List<Path> sources) throws IOException {
    if (sources.isEmpty()) {
      return;
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, errors, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        scan(unit.getTypeDecls(), "");
      }
    }
    errors.getDiagnostics().forEach(error -> faults.add(error.toString()));
  }

  private void scan(List<? extends Tree> members, String owner) {
    for (Tree member : members) {
      if (member instanceof ClassTree type && !names(type.getModifiers()).contains("Disabled")) {
        scan(type.getMembers(), owner + type.getSimpleName() + ".");
      } else if (member instanceof MethodTree method
          && !names(method.getModifiers()).contains("Disabled")) {
        for (Standard standard : Standard.values()) {
          collect(standard, method.getModifiers(), owner + method.getName());
        }
      }
    }
  }

  private void collect(Standard standard, ModifiersTree modifiers, String test) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      if (!name(annotation).equals(standard.tag)) {
        continue;
      }
      if (Collections.disjoint(names(modifiers), TESTS)) {
        faults.add(test + ": has @" + standard.tag + " but is no test");
      }
      for (ExpressionTree value : values(annotation.getArguments())) {
        if (value instanceof LiteralTree literal
            && literal.getValue() instanceof String clause
            && clause.matches(standard.clausePattern)) {
          tags.add(new Tag(standard, clause, test));
        } else {
          faults.add(
              test
                  + ": @"
                  + standard.tag
                  + "("
                  + value
                  + ") is no clause number; write one such as \"7.3.2.1\"");
        }
      }
    }
  }

  private static List<ExpressionTree> values(List<? extends ExpressionTree> expressions) {
    List<ExpressionTree> values = new ArrayList<>();
    for (ExpressionTree expression : expressions) {
      if (expression instanceof AssignmentTree named) {
        values.addAll(values(List.of(named.getExpression())));
      } else if (expression instanceof NewArrayTree array) {
        values.addAll(array.getInitializers());
      } else {
        values.add(expression);
      }
    }
    return values;
  }

  private static List<String> names(ModifiersTree modifiers) {
    return modifiers.getAnnotations().stream().map(Traceability::name).toList();
  }

  private static String name(AnnotationTree annotation) {
    String name = annotation.getAnnotationType().toString();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private String write(Standard standard, Path folder) throws IOException {
    Map<String, Set<String>> tests = new TreeMap<>();
    for (Tag tag : tags) {
      if (tag.standard() == standard) {
        tests.computeIfAbsent(tag.clause(), clause -> new TreeSet<>()).add(tag.test());
      }
    }
    StringBuilder csv = new StringBuilder("clause,status,tests,note\n");
    Map<String, Integer> counts = new TreeMap<>();
    for (String line : Files.readAllLines(folder.resolve(standard.file + "-clauses.txt"))) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.strip().split("\\s+", 2);
      String note = words.length > 1 ? words[1] : "";
      Set<String> proofs = Objects.requireNonNullElse(tests.remove(words[0]), Set.of());
      String status =
          !note.isEmpty() ? standard.exemptStatus : proofs.isEmpty() ? "open" : "tested";
      counts.merge(status, 1, Integer::sum);
      csv.append(String.join(",", words[0], status, String.join(" ", proofs), cell(note)))
          .append('\n');
    }
    Files.writeString(folder.resolve(standard.file + ".csv"), csv);
    return standard.file + ".csv: " + counts + "; tagged but not listed: " + tests.keySet();
  }

  private static String cell(String text) {
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
