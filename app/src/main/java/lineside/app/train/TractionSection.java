package lineside.app.train;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lineside.etcs.obu.train.TractionSystem;
import lineside.files.Node;

/** Reads the traction systems that an engine accepts (Subset-026 3.18.3.2). */
final class TractionSection {
  /** What N_ITER can count. */
  private static final int MOST = 31;

  /** M_VOLTAGE (7.5.1.78), by the voltage in lower case and without spaces. */
  private static final Map<String, Integer> VOLTAGES =
      Map.of(
          "none",
          0,
          "25kv",
          1,
          "15kv",
          2,
          "3kv",
          3,
          "3000v",
          3,
          "1.5kv",
          4,
          "1500v",
          4,
          "600v",
          5,
          "750v",
          5,
          "600/750v",
          5);

  private TractionSection() {}

  static List<TractionSystem> read(Node list) {
    List<TractionSystem> systems =
        list.items().stream().map(TractionSection::system).distinct().toList();
    if (systems.size() > MOST) {
      throw list.error("Train Data hold at most " + MOST + " traction systems");
    }
    return systems;
  }

  private static TractionSystem system(Node node) {
    node.allowOnly("voltage", "nid_ctraction");
    String written = node.get("voltage").text().toLowerCase(Locale.ROOT);
    Integer voltage = VOLTAGES.get(written.replaceAll("\\h", "").replace(',', '.'));
    if (voltage == null) {
      throw node.get("voltage").error("expected 25 kV, 15 kV, 3 kV, 1.5 kV, 600 V, 750 V or none");
    }
    if (voltage == 0 && node.has("nid_ctraction")) {
      throw node.get("nid_ctraction").error("a line with no supply has none; leave it out");
    }
    return new TractionSystem(
        voltage, voltage == 0 ? 0 : node.get("nid_ctraction").integerIn(0, 1023));
  }
}
