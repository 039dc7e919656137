package lineside.signalling.aspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lineside.signalling.internal.aspect.AspectCode;
import lineside.signalling.internal.aspect.AspectCodes;

/**
 * How much a signal vector allows. A vector with a byte that is unread or unknown allows nothing.
 *
 * @param authority what the train may do at this signal
 * @param blocks how many main signals ahead it may run to: 1 is "expect stop at the next", 2 is
 *     "the next shows proceed". A main signal that announces nothing never gives more than 1,
 *     whatever its vector
 * @param speedKmh the speed limit from this signal on
 * @param announcedKmh the speed limit from the next main signal on
 */
public record AspectMeaning(
    Authority authority, int blocks, OptionalInt speedKmh, OptionalInt announcedKmh) {

  private static final AspectMeaning NOTHING =
      new AspectMeaning(Authority.STOP, 0, OptionalInt.empty(), OptionalInt.empty());

  /** Indicators count tens of km/h, up to 160. */
  private static final int HIGHEST_DIGIT = 16;

  private static final int LETTERS = 26;

  /** What the vector allows. */
  public static AspectMeaning of(SignalVector vector) {
    if (!isKnown(vector)) {
      return NOTHING;
    }
    AspectCode code = AspectCodes.basicOf(vector).orElseThrow();
    if (vector.isStop()) {
      // Only an extension lets a train past a red, and no indicator raises its speed.
      AspectCode extension = AspectCodes.extensionOf(vector).orElse(code);
      return extension.authority() == Authority.STOP
          ? NOTHING
          : new AspectMeaning(
              extension.authority(), 1, lower(vector, extension), OptionalInt.empty());
    }
    if (code.authority().compareTo(Authority.ON_SIGHT) < 0) {
      return new AspectMeaning(code.authority(), 0, OptionalInt.empty(), OptionalInt.empty());
    }
    OptionalInt announced = shown(vector, VectorByte.SPEED_ANNOUNCEMENT, code.announcedKmh());
    return new AspectMeaning(
        code.authority(),
        code.needsAnnouncement() && announced.isEmpty() ? 1 : code.blocks(),
        code.authority() == Authority.ON_SIGHT
            ? lower(vector, code)
            : shown(vector, VectorByte.SPEED, code.speedKmh()),
        announced);
  }

  /** Whether the catalogue knows the basic aspect, and every other byte is known or dark. */
  public static boolean isKnown(SignalVector vector) {
    return AspectCodes.basicOf(vector).isPresent()
        && (vector.get(VectorByte.EXTENSION) == SignalVector.UNLIT
            || AspectCodes.extensionOf(vector).isPresent())
        && darkOrUpTo(vector, VectorByte.SPEED, HIGHEST_DIGIT)
        && darkOrUpTo(vector, VectorByte.SPEED_ANNOUNCEMENT, HIGHEST_DIGIT)
        && darkOrUpTo(vector, VectorByte.DIRECTION, LETTERS)
        && darkOrUpTo(vector, VectorByte.DIRECTION_ANNOUNCEMENT, LETTERS);
  }

  /** Whether using {@code read} at a signal that shows {@code shown} is a wrong-side result. */
  public static boolean allowsMore(SignalVector read, SignalVector shown) {
    return of(read).allowsMoreThan(of(shown));
  }

  /** The vector in words, such as "clear, 60 km/h". */
  public static String describe(SignalVector vector) {
    if (vector.equals(SignalVector.NOT_DETECTED)) {
      return "not detected";
    }
    List<String> words = new ArrayList<>();
    AspectCodes.basicOf(vector).ifPresent(code -> words.add(code.name()));
    AspectCodes.extensionOf(vector).ifPresent(code -> words.add(code.name()));
    lit(vector, VectorByte.SPEED).ifPresent(n -> words.add(10 * n + " km/h"));
    lit(vector, VectorByte.SPEED_ANNOUNCEMENT)
        .ifPresent(n -> words.add("expect " + 10 * n + " km/h"));
    lit(vector, VectorByte.DIRECTION).ifPresent(n -> words.add("route " + (char) ('@' + n)));
    lit(vector, VectorByte.DIRECTION_ANNOUNCEMENT)
        .ifPresent(n -> words.add("expect route " + (char) ('@' + n)));
    return words.isEmpty() ? vector.toString() : String.join(", ", words);
  }

  /** Whether this allows anything that the other does not. Two meanings can each allow more. */
  public boolean allowsMoreThan(AspectMeaning other) {
    if (authority.compareTo(other.authority) > 0) {
      return true;
    }
    return blocks > other.blocks
        || (blocks > 0 && limit(speedKmh) > limit(other.speedKmh))
        || (blocks > 1 && limit(announcedKmh) > limit(other.announcedKmh));
  }

  private static int limit(OptionalInt kmh) {
    return kmh.orElse(Integer.MAX_VALUE);
  }

  private static OptionalInt lower(SignalVector vector, AspectCode code) {
    OptionalInt indicated = shown(vector, VectorByte.SPEED, code.speedKmh());
    return limit(indicated) < limit(code.speedKmh()) ? indicated : code.speedKmh();
  }

  private static OptionalInt shown(SignalVector vector, VectorByte which, OptionalInt otherwise) {
    return lit(vector, which).map(digit -> OptionalInt.of(10 * digit)).orElse(otherwise);
  }

  private static Optional<Integer> lit(SignalVector vector, VectorByte which) {
    return Optional.of(vector.get(which)).filter(n -> n >= 1 && n <= LETTERS);
  }

  private static boolean darkOrUpTo(SignalVector vector, VectorByte which, int highest) {
    int code = vector.get(which);
    return code == SignalVector.UNLIT || (code >= 1 && code <= highest);
  }
}
