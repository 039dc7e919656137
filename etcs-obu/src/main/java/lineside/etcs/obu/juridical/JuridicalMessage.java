package lineside.etcs.obu.juridical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Refusal;

/**
 * One message of Subset-027.
 *
 * @param variables raw, from YEAR on, in their order; DRIVER_ID has one for each character
 * @param carried the telegram, radio message or text that follows them. A telegram that has been
 *     read back ends in up to seven bits of padding
 */
public record JuridicalMessage(JuridicalType type, List<Value> variables, Bits carried) {
  /** NID_MESSAGE and L_MESSAGE. */
  private static final int HEAD_BITS = 19;

  private static final int MAX_BITS = 2047 * 8;

  /** A variable. */
  public record Value(String name, int width, long raw) {}

  /** From raw values in the layout's order. What does not fit is cut, so recording never fails. */
  static JuridicalMessage of(JuridicalType type, List<Long> raws, Bits carried) {
    List<Value> variables = new ArrayList<>();
    new Layouts(
            (name, width) -> {
              long raw = raws.get(variables.size());
              long fitted =
                  width == Long.SIZE ? raw : Math.max(0, Math.min(raw, (1L << width) - 1));
              variables.add(new Value(name, width, fitted));
              return fitted;
            })
        .walk(type);
    int room = MAX_BITS - bitsBeforeCarried(variables);
    return new JuridicalMessage(
        type, List.copyOf(variables), carried.slice(0, Math.min(room, carried.length())));
  }

  /** Reads exactly one message. */
  public static Decoded<JuridicalMessage> decode(Bits bits) {
    if (bits.length() < HEAD_BITS || bits.read(8, 11) * 8 != bits.length()) {
      return new Decoded.Refused<>(
          Refusal.WRONG_MESSAGE_LENGTH,
          "its " + bits.length() / 8 + " bytes are not what L_MESSAGE says");
    }
    JuridicalType type =
        Stream.of(JuridicalType.values())
            .filter(t -> t.number() == bits.read(0, 8))
            .findFirst()
            .orElse(null);
    if (type == null) {
      return new Decoded.Refused<>(
          Refusal.UNKNOWN_MESSAGE, "juridical message " + bits.read(0, 8) + " is not known");
    }
    List<Value> variables = new ArrayList<>();
    new Layouts(
            (name, width) -> {
              int at = bitsBeforeCarried(variables);
              long raw = at + width <= bits.length() ? bits.read(at, width) : 0;
              variables.add(new Value(name, width, raw));
              return raw;
            })
        .walk(type);
    int from = bitsBeforeCarried(variables);
    int rest = bits.length() - from;
    if (rest < 0) {
      return new Decoded.Refused<>(Refusal.CUT_OFF, "it ends before its variables do");
    }
    Bits carried = bits.slice(from, from + (type.carriesBits() ? rest : rest / 8 * 8));
    return new Decoded.Read<>(new JuridicalMessage(type, List.copyOf(variables), carried));
  }

  /** The message, padded to whole bytes. */
  public Bits bits() {
    int bytes = (bitsBeforeCarried(variables) + carried.length() + 7) / 8;
    Bits.Writer writer = Bits.writer().add(type.number(), 8).add(bytes, 11);
    variables.forEach(value -> writer.add(value.raw(), value.width()));
    return writer.add(carried).toBits().filled(bytes * 8, false);
  }

  /** The first variable of a name, which must be there. */
  public long raw(String name) {
    return variables.stream()
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow()
        .raw();
  }

  /** Question marks while it is unknown. */
  public String driverId() {
    return variables.stream()
        .filter(value -> value.name().equals(Layouts.DRIVER_ID) && value.raw() != 0)
        .map(value -> Character.toString((int) value.raw()))
        .collect(Collectors.joining());
  }

  /** The variables that follow the common header. */
  public List<Value> own() {
    return variables.stream().dropWhile(value -> !value.name().equals("M_MODE")).skip(1).toList();
  }

  private static int bitsBeforeCarried(List<Value> variables) {
    return HEAD_BITS + variables.stream().mapToInt(Value::width).sum();
  }
}
