package lineside.app.live.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.files.BadInputException;
import lineside.files.Node;

/** A part of CONFIG, with the folder that its paths start from. */
record Section(Node node, Path folder) {
  Section get(String key) {
    return new Section(node.get(key), folder);
  }

  /** This section if it is there, having refused any key but these. */
  Section with(String... keys) {
    if (node.isPresent()) {
      node.allowOnly(keys);
    }
    return this;
  }

  Optional<Section> optional(String key) {
    return Optional.of(get(key)).filter(it -> it.node.isPresent());
  }

  /** Whether it says {@code false} in place of its keys. */
  boolean isOff() {
    return node.isPresent() && !node.isObject() && !node.bool(true);
  }

  /** The same for a section that may be {@code true}, which leaves all of it at the defaults. */
  Section withDefaultsOr(String... keys) {
    return node.isObject() ? with(keys) : this;
  }

  Path path() {
    try {
      if (node.text().isEmpty()) {
        throw node.error("is empty; give a path");
      }
      return folder.resolve(node.text());
    } catch (InvalidPathException e) {
      throw node.error("is no path: " + e.getReason());
    }
  }

  /** The path, which must lead to something. */
  Path existing() {
    return mustExist(path());
  }

  /** A path that was read from this value. */
  Path mustExist(Path path) {
    if (!Files.exists(path)) {
      throw node.error("there is no " + path + "; a relative path starts at this file's folder");
    }
    return path;
  }

  double number(String key, double min, double max, double otherwise) {
    return node.has(key) ? node.get(key).numberIn(min, max) : otherwise;
  }

  /** Reads the text with a parser whose refusal then names this place. */
  <T> T parsed(Function<String, T> parser) {
    String text = node.text();
    try {
      return parser.apply(text);
    } catch (BadInputException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  /** An address, which beyond loopback needs the key. */
  Address address(Optional<Key> key) {
    return parsed(
        text -> {
          Address address = Address.parse(text);
          address.requireAllowed(key);
          return address;
        });
  }
}
