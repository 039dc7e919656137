package lineside.app.etcs;

import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_EMA;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lineside.etcs.language.Bits;
import lineside.etcs.language.FieldList;
import lineside.etcs.language.Message;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Variable;

/** Builds the message that one JSON object describes. Faults are IllegalArgumentExceptions. */
final class Encoding {
  /** Names that editions before 3.6.0 use. */
  private static final Map<String, Variable> FORMER_NAMES =
      Map.of("V_LOA", V_EMA, "T_LOA", T_EMA, "NID_STM", NID_NTC);

  private Encoding() {}

  static Message of(JsonNode object, RadioVersionOption option) {
    JsonNode fields = object.isArray() ? object : object.path("fields");
    if (!fields.isArray()) {
      throw new IllegalArgumentException(
          "expected {\"fields\": [[NAME, VALUE], ...]}, as decode --json prints");
    }
    FieldList list = new FieldList();
    for (int i = 0; i < fields.size(); i++) {
      try {
        add(list, fields.get(i));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("field " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return list.isRadio() ? radio(list, versions(object, option)) : list.toTelegramOrLoop();
  }

  private static List<SystemVersion> versions(JsonNode object, RadioVersionOption option) {
    if (option.isGiven() || !object.has("system_version")) {
      return option.candidates();
    }
    return List.of(
        RadioVersionOption.parse(object.get("system_version").asText())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "system_version: " + RadioVersionOption.expected())));
  }

  private static RadioMessage radio(FieldList list, List<SystemVersion> versions) {
    try {
      return list.toRadio(versions.get(0));
    } catch (IllegalArgumentException first) {
      try {
        return list.toRadio(versions.get(versions.size() - 1));
      } catch (IllegalArgumentException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  private static void add(FieldList list, JsonNode field) {
    if (!field.isArray() || field.size() < 2 || !field.get(0).isTextual()) {
      throw new IllegalArgumentException("expected [NAME, VALUE]");
    }
    String name = field.get(0).asText().strip().toUpperCase(Locale.ROOT);
    JsonNode value = field.get(1);
    if (name.equals(DecodingJson.OTHER_DATA)) {
      if (!value.isTextual()) {
        throw new IllegalArgumentException(name + " is a string of 0s and 1s");
      }
      list.addOtherData(Bits.ofBinary(value.asText()));
    } else {
      list.add(variable(name), raw(name, value));
    }
  }

  private static Variable variable(String name) {
    try {
      Variable renamed = FORMER_NAMES.get(name);
      return renamed != null ? renamed : Variable.valueOf(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Subset-026 has no variable of this name: "
              + name.substring(0, Math.min(name.length(), 40)),
          e);
    }
  }

  /** A string is taken too, since many JSON tools round the 64 bits of NID_RADIO as a number. */
  private static long raw(String name, JsonNode value) {
    String text = value.asText().strip();
    try {
      return text.startsWith("0x")
          ? Long.parseUnsignedLong(text.substring(2), 16)
          : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " needs its raw value, a whole number from 0", e);
    }
  }
}
