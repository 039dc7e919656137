package lineside.app.etcs;

import static lineside.etcs.language.Variable.NID_PACKET;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Field;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Message;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.eurobalise.Reception;

/** Writes a decoding as one line of JSON. It avoids a mapper, which would double start-up time. */
final class DecodingJson {
  /** The name under which bits that ETCS does not interpret are listed, as 0s and 1s. */
  static final String OTHER_DATA = "OTHER_DATA";

  private DecodingJson() {}

  static String of(Decoding decoding) {
    List<String> members = new ArrayList<>();
    if (decoding.message() instanceof Decoded.Refused<?> refused) {
      members.add(member("error", quoted(refused.detail())));
      members.add(member("reason", quoted(refused.reason().name().toLowerCase(Locale.ROOT))));
    } else {
      Message message = decoding.message().orElseThrow();
      members.add(member("fields", array(fields(message))));
      members.add(member("system_version", quoted(message.version().toString())));
    }
    if (decoding.reception().isPresent()) {
      Reception reception = decoding.reception().get();
      members.add(member("user", quoted(reception.userBits().toHex())));
      members.add(member("n", reception.format().length()));
      members.add(member("sb", reception.scramblingBits()));
      members.add(member("esb", reception.extraShapingBits()));
      members.add(member("start_bit", reception.startBit()));
      members.add(member("inverted", reception.inverted()));
    }
    addIfAny(members, "problems", decoding.problems(false));
    addIfAny(members, "composition", decoding.problems(true));
    return "{" + String.join(", ", members) + "}";
  }

  private static List<String> fields(Message message) {
    List<String> pairs = new ArrayList<>();
    addFields(pairs, message, message.unread());
    for (Packet packet : message.packets()) {
      addFields(pairs, packet, packet.otherData());
    }
    if (!(message instanceof RadioMessage) && message.version().isSupported()) {
      pairs.add(pair(NID_PACKET.name(), "255"));
    }
    return pairs;
  }

  private static void addFields(List<String> pairs, Fields fields, Bits otherData) {
    for (Field field : fields.flat()) {
      pairs.add(pair(field.variable().name(), Long.toUnsignedString(field.value())));
    }
    if (otherData.length() > 0) {
      pairs.add(pair(OTHER_DATA, quoted(otherData.toBinary())));
    }
  }

  private static void addIfAny(List<String> members, String name, List<String> texts) {
    if (!texts.isEmpty()) {
      members.add(member(name, array(texts.stream().map(DecodingJson::quoted).toList())));
    }
  }

  private static String pair(String name, String value) {
    return array(List.of(quoted(name), value));
  }

  private static String array(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  private static String member(String name, Object value) {
    return quoted(name) + ": " + value;
  }

  private static String quoted(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
