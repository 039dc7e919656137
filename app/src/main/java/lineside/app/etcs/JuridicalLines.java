package lineside.app.etcs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.juridical.JuridicalMessage;
import lineside.etcs.obu.juridical.JuridicalType;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/** A juridical message as one line, for people or for scripts. */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of M_LEVEL
final class JuridicalLines {
  private static final int UNKNOWN_YEAR = 127;
  private static final int STANDSTILL = 1023;
  private static final int UNKNOWN_DISTANCE = 32767;
  private static final ObjectMapper JSON = new ObjectMapper();

  private JuridicalLines() {}

  static String readable(JuridicalMessage message) {
    long speed = message.raw("V_TRAIN");
    StringBuilder line = new StringBuilder(time(message));
    line.append("  ").append(named(Mode.values(), mode -> mode.code() == message.raw("M_MODE")));
    line.append(' ')
        .append(named(Level.values(), level -> level.ordinal() == message.raw("M_LEVEL")));
    line.append(String.format(Locale.ROOT, " %3d km/h  ", speed == STANDSTILL ? 0 : speed));
    line.append(place(message)).append("  ").append(title(message));
    message
        .own()
        .forEach(
            v ->
                line.append(' ')
                    .append(v.name())
                    .append('=')
                    .append(Long.toUnsignedString(v.raw())));
    if (message.type() == JuridicalType.PLAIN_TEXT_SHOWN
        || message.type() == JuridicalType.PLAIN_TEXT_GONE) {
      line.append(' ')
          .append(
              JSON.valueToTree(new String(message.carried().toBytes(), StandardCharsets.ISO_8859_1))
                  .toString());
    } else if (message.carried().length() > 0) {
      line.append(' ').append(message.carried().toHex());
    }
    return line.toString();
  }

  static String json(Decoded<JuridicalMessage> decoded) {
    Map<String, Object> line = new LinkedHashMap<>();
    if (decoded instanceof Decoded.Refused<?> refused) {
      line.put("error", refused.detail());
    } else {
      JuridicalMessage message = decoded.orElseThrow();
      line.put("message", message.type().number());
      line.put("type", title(message));
      line.put("driver_id", message.driverId());
      line.put(
          "fields",
          message.variables().stream()
              .filter(v -> !v.name().equals("DRIVER_ID"))
              .map(v -> List.<Object>of(v.name(), new BigInteger(Long.toUnsignedString(v.raw()))))
              .toList());
      line.put("carried", message.carried().toHex());
    }
    return JSON.valueToTree(line).toString();
  }

  private static String title(JuridicalMessage message) {
    return message.type().name().toLowerCase(Locale.ROOT);
  }

  private static <T extends Enum<T>> String named(T[] values, Predicate<T> which) {
    return Stream.of(values).filter(which).map(Enum::name).findFirst().orElse("?");
  }

  private static String time(JuridicalMessage m) {
    return m.raw("YEAR") == UNKNOWN_YEAR
        ? "time unknown"
        : String.format(
            Locale.ROOT,
            "%02d-%02d-%02d %02d:%02d:%02d.%02dZ",
            m.raw("YEAR"),
            m.raw("MONTH"),
            m.raw("DAY"),
            m.raw("HOUR"),
            m.raw("MINUTES"),
            m.raw("SECONDS"),
            m.raw("TTS") * 5);
  }

  private static String place(JuridicalMessage message) {
    if (message.raw("D_LRBG") == UNKNOWN_DISTANCE) {
      return "place unknown";
    }
    double distanceM =
        (double) message.raw("D_LRBG") * Math.pow(10, (double) message.raw("Q_SCALE") - 1);
    return String.format(
        Locale.ROOT, "%.0f m from %s", distanceM, GroupId.of((int) message.raw("NID_LRBG")));
  }
}
