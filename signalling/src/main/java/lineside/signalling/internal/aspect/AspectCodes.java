package lineside.signalling.internal.aspect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lineside.files.Node;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;

/** The catalogue of aspect codes, read from {@code aspect-codes.yaml}. */
public final class AspectCodes {
  private static final Node TABLE = Node.resource(AspectCodes.class, "aspect-codes.yaml");
  private static final List<AspectCode> BASIC = read("basic");
  private static final List<AspectCode> EXTENSIONS = read("extension");

  private AspectCodes() {}

  /** The basic aspects, the most restrictive first: none allows less than one before it. */
  public static List<AspectCode> basicAspects() {
    return BASIC;
  }

  /** The vector's basic aspect, if the catalogue knows it. */
  public static Optional<AspectCode> basicOf(SignalVector vector) {
    return find(BASIC, vector.get(VectorByte.BASIC_ASPECT));
  }

  /** The vector's extension, if it is lit and the catalogue knows it. */
  public static Optional<AspectCode> extensionOf(SignalVector vector) {
    return find(EXTENSIONS, vector.get(VectorByte.EXTENSION));
  }

  private static Optional<AspectCode> find(List<AspectCode> codes, int code) {
    for (AspectCode known : codes) {
      if (known.code() == code) {
        return Optional.of(known);
      }
    }
    return Optional.empty();
  }

  private static List<AspectCode> read(String section) {
    return TABLE.get(section).items().stream().map(AspectCodes::code).toList();
  }

  private static AspectCode code(Node row) {
    row.allowOnly(
        "code", "name", "origin", "authority", "blocks", "kmh", "next_kmh", "needs_announcement");
    return new AspectCode(
        Integer.parseInt(row.get("code").text(), 16),
        row.get("name").text(),
        row.get("origin").choice(AspectCode.Origin.class),
        row.get("authority").choice(Authority.class),
        (int) row.get("blocks").number(0),
        speed(row.get("kmh")),
        speed(row.get("next_kmh")),
        row.get("needs_announcement").bool(false));
  }

  private static OptionalInt speed(Node kmh) {
    return kmh.isPresent() ? OptionalInt.of(kmh.integerIn(5, 400)) : OptionalInt.empty();
  }
}
