package lineside.app.mcap.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import lineside.etcs.language.Bits;
import lineside.signalling.aspect.SignalVector;

/** The forms of plain values. */
final class Values {
  private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

  /** JSON has no number for what is not finite, so that is text. */
  static final Form<Double> NUMBER =
      plain(
          it -> Double.isFinite(it) ? DoubleNode.valueOf(it) : TextNode.valueOf(it.toString()),
          it -> it.isNumber() || NOT_FINITE.contains(it.asText()),
          "a number",
          it -> it.isNumber() ? it.doubleValue() : Double.parseDouble(it.asText()));

  static final Form<Integer> INTEGER =
      plain(IntNode::valueOf, JsonNode::isInt, "a whole number", JsonNode::intValue);
  static final Form<Long> LONG =
      plain(LongNode::valueOf, it -> it.isInt() || it.isLong(), "a whole number", JsonNode::asLong);
  static final Form<Boolean> FLAG =
      plain(BooleanNode::valueOf, JsonNode::isBoolean, "true or false", JsonNode::booleanValue);
  static final Form<String> TEXT =
      plain(TextNode::valueOf, JsonNode::isTextual, "text", JsonNode::asText);

  static final Form<OptionalDouble> NUMBER_IF_ANY =
      NUMBER
          .optional()
          .as(
              it -> it.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
              it -> it.isPresent() ? Optional.of(it.getAsDouble()) : Optional.empty());
  static final Form<OptionalInt> INTEGER_IF_ANY =
      INTEGER
          .optional()
          .as(
              it -> it.map(OptionalInt::of).orElse(OptionalInt.empty()),
              it -> it.isPresent() ? Optional.of(it.getAsInt()) : Optional.empty());

  static final Form<Instant> INSTANT = time(Instant::parse);
  static final Form<OffsetDateTime> LOCAL_TIME = time(OffsetDateTime::parse);
  static final Form<SignalVector> VECTOR = TEXT.as(SignalVector::of, SignalVector::toString);

  static final Form<Bits> BITS =
      Form.object(
          m -> {
            Bits bytes = Bits.ofBytes(HexFormat.of().parseHex(m.of("hex", TEXT, Bits::toHex)));
            int length = m.of("bits", INTEGER, Bits::length);
            Form.expect(length >= 0 && length <= bytes.length(), "as many bits as the hex has");
            return bytes.slice(0, length);
          });

  private Values() {}

  /** Constants by their names in lower case. A test holds the words that have been released. */
  static <E extends Enum<E>> Form<E> words(Class<E> type) {
    return TEXT.as(
        text -> {
          for (E constant : type.getEnumConstants()) {
            if (word(constant).equals(text)) {
              return constant;
            }
          }
          throw new IllegalArgumentException(unknown(text));
        },
        Values::word);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String unknown(String word) {
    return "\"%.40s\" is not known to this release; update Lineside".formatted(word);
  }

  private static <T> Form<T> time(Function<String, T> parse) {
    return TEXT.as(
        text -> {
          try {
            return parse.apply(text);
          } catch (DateTimeException e) {
            throw new IllegalArgumentException("expected a time after ISO 8601", e);
          }
        },
        Object::toString);
  }

  private static <T> Form<T> plain(
      Function<T, JsonNode> write,
      Predicate<JsonNode> fits,
      String what,
      Function<JsonNode, T> read) {
    return new Form<>(
        write,
        node -> {
          Form.expect(fits.test(node), what);
          return read.apply(node);
        });
  }
}
