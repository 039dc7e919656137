package lineside.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A value in a JSON or YAML file that knows its place, so that each error names it. Keys match in
 * any letter case, null counts as absent, and a number may be quoted.
 */
public final class Node {
  private final Path file;
  private final String place;
  private final JsonNode value;

  private Node(Path file, String place, JsonNode value) {
    this.file = file;
    this.place = place;
    this.value = value;
  }

  /** The root of a JSON file. */
  public static Node json(Path file) {
    return json(file, TextFile.read(file));
  }

  /** The root of JSON text; the path only names it in errors. */
  public static Node json(Path file, String text) {
    return new Node(file, "", JsonTree.parse(file, text));
  }

  /** The root of a YAML file. */
  public static Node yaml(Path file) {
    return yaml(file, TextFile.read(file, YamlTree.MAX_BYTES));
  }

  /** The root of YAML text; the path only names it in errors. */
  public static Node yaml(Path file, String text) {
    return new Node(file, "", YamlTree.parse(file, text));
  }

  /** The root of a YAML or JSON resource that ships beside the class. */
  public static Node resource(Class<?> beside, String name) {
    try (InputStream in = beside.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks the resource " + name);
      }
      String text = TextFile.decode(in.readAllBytes());
      return name.endsWith("json") ? json(Path.of(name), text) : yaml(Path.of(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The member, which may be absent: reading a value from it then says that it is missing. */
  public Node get(String key) {
    JsonNode member = value.get(key);
    if (member == null) {
      member =
          value.properties().stream()
              .filter(entry -> Numbers.trim(entry.getKey()).equalsIgnoreCase(key))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(MissingNode.getInstance());
    }
    return new Node(file, place.isEmpty() ? key : place + "." + key, member);
  }

  /** Whether the member is there and not null. */
  public boolean has(String key) {
    return get(key).isPresent();
  }

  /** Whether this value is there and not null. */
  public boolean isPresent() {
    return !value.isMissingNode() && !value.isNull();
  }

  /** Whether this is a list. */
  public boolean isList() {
    return value.isArray();
  }

  /** Whether this has keys and values. */
  public boolean isObject() {
    return value.isObject();
  }

  /** The keys of this object, in the file's order. */
  public List<String> keys() {
    expect(isObject(), "keys and values");
    return value.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Refuses any other key, so that a misspelt one is not taken for an absent one. */
  public void allowOnly(String... known) {
    for (String key : keys()) {
      if (Arrays.stream(known).noneMatch(Numbers.trim(key)::equalsIgnoreCase)) {
        throw error(Numbers.quote(key) + " is unknown; known are " + String.join(", ", known));
      }
    }
  }

  /** The items of this list. */
  public List<Node> items() {
    expect(isList(), "a list");
    List<Node> items = new ArrayList<>(value.size());
    for (JsonNode item : value) {
      items.add(new Node(file, place + "[" + items.size() + "]", item));
    }
    return items;
  }

  /** The items of this list, or none if it is absent. */
  public List<Node> itemsOrNone() {
    return isPresent() ? items() : List.of();
  }

  /** The value as text, trimmed; a number gives its digits. */
  public String text() {
    expect(isPresent() && value.isValueNode(), "text");
    return Numbers.trim(value.asText());
  }

  /** The text, or the default if it is absent. */
  public String text(String otherwise) {
    return isPresent() ? text() : otherwise;
  }

  /** The value as a finite number. */
  public double number() {
    if (value.isNumber() && Double.isFinite(value.doubleValue())) {
      return value.doubleValue();
    }
    OptionalDouble number = Numbers.parse(value.asText());
    expect(number.isPresent(), "a number");
    return number.getAsDouble();
  }

  /** The number, or the default if it is absent. */
  public double number(double otherwise) {
    return isPresent() ? number() : otherwise;
  }

  /** The value as a number within the bounds, both included. */
  public double numberIn(double min, double max) {
    double number = number();
    if (number < min || number > max) {
      throw mismatch("a number from " + plain(min) + " to " + plain(max));
    }
    return number;
  }

  /** The value as a whole number within the bounds, both included. */
  public int integerIn(int min, int max) {
    double number = numberIn(min, max);
    expect(number == Math.rint(number), "a whole number");
    return (int) number;
  }

  /** The value as true or false, or the default if it is absent. */
  public boolean bool(boolean otherwise) {
    if (!isPresent()) {
      return otherwise;
    }
    return switch (value.asText().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw mismatch("true or false");
    };
  }

  /** The constant that the value names, in any letter case and with - or _. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    String word = value.asText().strip().replace('-', '_').replace(' ', '_');
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(word)) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw mismatch("one of " + String.join(", ", names));
  }

  /** The same value, called by another name in errors, such as {@code signal S1}. */
  public Node named(String name) {
    return new Node(file, name, value);
  }

  /** A refusal of this value. */
  public BadInputException error(String problem) {
    return new BadInputException(file, place, problem);
  }

  private void expect(boolean holds, String expected) {
    if (!holds) {
      throw mismatch(expected);
    }
  }

  private BadInputException mismatch(String expected) {
    if (!isPresent()) {
      return error("is missing; give " + expected);
    }
    String found = isList() ? "a list" : isObject() ? "a group" : Numbers.quote(value.asText());
    return error("is " + found + "; expected " + expected);
  }

  private static String plain(double bound) {
    return bound == Math.rint(bound) ? Long.toString((long) bound) : Double.toString(bound);
  }
}
