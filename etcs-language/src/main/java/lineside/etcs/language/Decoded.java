package lineside.etcs.language;

import java.util.Optional;
import java.util.function.Function;

/**
 * What came of reading bits: a value, or the reason why there is none.
 *
 * @param <T> what was to be read
 */
public sealed interface Decoded<T> {
  /**
   * The bits were read.
   *
   * @param <T> what was read
   */
  record Read<T>(T value) implements Decoded<T> {}

  /**
   * The bits could not be read; {@code detail} says where and why, for people.
   *
   * @param <T> what was to be read
   */
  record Refused<T>(Refusal reason, String detail) implements Decoded<T> {}

  /** A success. */
  static <T> Decoded<T> of(T value) {
    return new Read<>(value);
  }

  /** A failure. */
  static <T> Decoded<T> refused(Refusal reason, String detail) {
    return new Refused<>(reason, detail);
  }

  /** The value, if there is one. */
  default Optional<T> toOptional() {
    return this instanceof Read<T> read ? Optional.of(read.value()) : Optional.empty();
  }

  /** The refusal, if there is one. */
  default Optional<Refused<T>> refusal() {
    return this instanceof Refused<T> refused ? Optional.of(refused) : Optional.empty();
  }

  /** The value; throws {@link IllegalArgumentException} with the detail if there is none. */
  default T orElseThrow() {
    if (this instanceof Refused<T> refused) {
      throw new IllegalArgumentException(refused.detail());
    }
    return ((Read<T>) this).value();
  }

  /** Goes on reading from the value; a refusal is passed through. */
  default <U> Decoded<U> then(Function<T, Decoded<U>> next) {
    return this instanceof Refused<T> refused
        ? refused(refused.reason(), refused.detail())
        : next.apply(orElseThrow());
  }
}
