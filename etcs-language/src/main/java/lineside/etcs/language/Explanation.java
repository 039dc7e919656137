package lineside.etcs.language;

import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.X_TEXT;

import java.util.ArrayList;
import java.util.List;

/** A message for people: a line per variable with its raw value, what it tells, and its meaning. */
public final class Explanation {
  private static final int NAME_COLUMNS = 30;
  private static final int VALUE_COLUMNS = 11;

  private final List<String> lines = new ArrayList<>();

  private Explanation() {}

  /** The lines that explain the header and each packet. */
  public static List<String> of(Message message) {
    Explanation text = new Explanation();
    text.fields(message, "");
    text.data(message.unread());
    for (Packet packet : message.packets()) {
      text.lines.add("Packet " + packet.number() + ": " + packet.title());
      text.fields(packet, "");
      text.data(packet.otherData());
      VirtualLinking.read(packet)
          .ifPresent(groups -> text.row("", "", "virtual groups: " + groups));
    }
    return List.copyOf(text.lines);
  }

  private void fields(Fields fields, String index) {
    for (Entry entry : fields.entries()) {
      if (entry instanceof Entry.Iterations list) {
        iterations(list, fields, index);
      } else if (entry instanceof Field field && field.variable() != NID_PACKET) {
        field(field, fields, index);
      }
    }
  }

  private void iterations(Entry.Iterations list, Fields owner, String index) {
    field(new Field(list.layout().counter(), list.elements().size()), owner, index);
    if (list.layout().holds(X_TEXT)) {
      // Control characters from the track must not reach a terminal.
      row("X_TEXT", "", '"' + owner.text().replaceAll("\\p{Cc}", "?") + '"');
      return;
    }
    for (int i = 0; i < list.elements().size(); i++) {
      fields(list.elements().get(i), (index.isEmpty() ? "" : index + ",") + (i + 1));
    }
  }

  private void field(Field field, Fields owner, String index) {
    Variable variable = field.variable();
    String meaning = variable.coding(owner.version()).meaning(field.value(), owner.scaleM());
    row(
        index.isEmpty() ? variable.name() : "  " + variable + "(" + index + ")",
        Long.toUnsignedString(field.value()),
        meaning.isEmpty() ? variable.title() : variable.title() + ": " + meaning);
  }

  private void data(Bits bits) {
    if (bits.length() > 0) {
      row("other data", "", bits.toString());
    }
  }

  private void row(String name, String value, String meaning) {
    int gap = Math.max(1, NAME_COLUMNS + VALUE_COLUMNS - name.length() - value.length());
    lines.add("  " + name + " ".repeat(gap) + value + "  " + meaning);
  }
}
