package lineside.app.curves;

import java.util.Locale;

/** A column of the table and a line of the plot. */
enum Curve {
  EBD("EBD", "#000000", false),
  EBI("EBI", "#bf0002", false),
  SBI2("SBI2", "#8c2d84", false),
  WARNING("Warning", "#ea9100", false),
  PERMITTED("Permitted", "#1f6fb4", false),
  INDICATION("Indication", "#a39a00", false),
  SBD("SBD (EOA)", "#000000", true),
  SBI1("SBI1 (EOA)", "#8c2d84", true),
  GUI("Guidance", "#2a8a4a", true);

  final String label;
  final String colour;
  final boolean dashed;

  Curve(String label, String colour, boolean dashed) {
    this.label = label;
    this.colour = colour;
    this.dashed = dashed;
  }

  String column() {
    return name().toLowerCase(Locale.ROOT) + "_m";
  }
}
