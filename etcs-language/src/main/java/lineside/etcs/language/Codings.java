package lineside.etcs.language;

import static lineside.etcs.language.Coding.SPARE;
import static lineside.etcs.language.Coding.UNLIMITED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lineside.etcs.language.Coding.Choice;
import lineside.etcs.language.Coding.Flags;
import lineside.etcs.language.Coding.Quantity;

/** The vocabulary in which {@link Variable} is written, and the codings that variables share. */
final class Codings {
  static final Quantity DISTANCE = quantity(15, Quantity.SCALED, "m");
  static final Quantity DISTANCE_OR_UNLIMITED = DISTANCE.top(UNLIMITED);
  static final Quantity DISTANCE_OR_UNKNOWN = DISTANCE.top("unknown");
  static final Quantity SPEED = quantity(7, 5, "km/h").upTo(120);
  static final Quantity RELEASE_SPEED =
      SPEED.with(126, "calculated on board").top("the national value");
  static final Quantity TIMER = quantity(10, 1, "s").top(UNLIMITED);
  static final Quantity SHORT_TIME = quantity(8, 1, "s");
  static final Quantity GRADIENT = quantity(8, 1, "per mille");
  static final Quantity DECELERATION = quantity(6, 0.05, "m/s2");
  static final Quantity REDUCED_ADHESION =
      DECELERATION
          .with(61, "no cap; show the target")
          .with(62, "no cap; show the time to indication")
          .top("no cap");
  static final Quantity FACTOR = quantity(5, 0.05, "");
  static final Choice YES_NO = choice(1, "no|yes");
  static final Choice SESSION = choice(1, "terminate|establish");
  static final Choice REACTION = choice(2, "trip|service brake|none");
  static final Choice SIDE = choice(2, "reverse|nominal|unknown");
  static final String LEVELS = "level 0|level NTC|level 1|level 2|level 3";
  static final Choice CANT_DEFICIENCY =
      choice(4, "80 mm|100 mm|130 mm|150 mm|165 mm|180 mm|210 mm|225 mm|245 mm|275 mm|300 mm");
  static final String CATEGORIES = "freight in P|freight in G|passenger";
  static final String VERSION_1_CATEGORIES =
      "cant deficiency 275 mm|cant deficiency 80 mm|cant deficiency 100 mm|cant deficiency 130 mm|"
          + "cant deficiency 150 mm|cant deficiency 165 mm|cant deficiency 180 mm|"
          + "cant deficiency 225 mm|cant deficiency 300 mm|"
          + CATEGORIES
          + "|cant deficiency 245 mm|cant deficiency 210 mm";
  static final String MODES = "FS|OS|SR|SH|UN|SL|SB|TR|PT|SF|IS|NL|";
  static final String TEXT_MODES = "FS|OS|SR|-|UN|-|SB|TR|PT|-|-|-|";
  static final String ERRORS =
      "linking|message of a linked group|message of an unlinked group|radio message|"
          + "radio sequence|radio connection|";
  static final String CONDITIONS_3_TO_9 =
      "no power: lower the pantograph|radio hole|keep airtight|no regenerative brake|"
          + "no eddy current service brake|no magnetic shoe brake|no power: open the main switch";
  static final Choice TRACK_CONDITION =
      choice(
          4,
          "do not stop|stopping area in a tunnel|sound the horn|"
              + CONDITIONS_3_TO_9
              + "|no eddy current emergency brake");

  private Codings() {}

  static Quantity quantity(int width, double step, String unit) {
    return new Quantity(width, step, unit, (1L << width) - 1, Map.of());
  }

  static Quantity number(int width) {
    return quantity(width, 1, "");
  }

  /** Labels are separated by bars; a dash is a spare value. */
  static Choice choice(int width, String labels) {
    return new Choice(width, split(labels));
  }

  static Flags flags(int width, String none, String labels) {
    return new Flags(width, none, split(labels));
  }

  private static List<String> split(String labels) {
    List<String> list = new ArrayList<>();
    for (String label : labels.split("\\|", -1)) {
      list.add(label.equals("-") ? SPARE : label);
    }
    return List.copyOf(list);
  }
}
