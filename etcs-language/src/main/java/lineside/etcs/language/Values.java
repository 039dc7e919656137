package lineside.etcs.language;

import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;
import static lineside.etcs.language.Variable.X_TEXT;

import java.util.ArrayList;
import java.util.List;

/**
 * Named values from which a packet, a header or one iteration is built, given in any order.
 *
 * <p>Lengths and counters are computed. Q_SCALE is 1 m unless set. A qualifier that only announces
 * other variables (Q_NEWCOUNTRY, Q_SECTIONTIMER, Q_DANGERPOINT, ...) follows from whether those are
 * given. Any other variable that is missing, and any that the layout has no place for, is an error.
 * Setting a variable again gives its next occurrence at this level.
 */
public final class Values {
  /** A raw value, or a quantity that waits for Q_SCALE and the version. */
  record Given(Variable variable, long raw, double quantity, String unit) {}

  /** One iteration; {@code member} says of which list. */
  record Element(Variable member, Values values) {}

  private final List<Given> given = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private Bits otherData = Bits.EMPTY;

  /** No values yet. */
  public Values() {}

  /** Sets a raw value. */
  public Values set(Variable variable, long raw) {
    given.add(new Given(variable, raw, Double.NaN, ""));
    return this;
  }

  /** Sets a one-bit qualifier. */
  public Values set(Variable variable, boolean flag) {
    return set(variable, flag ? 1 : 0);
  }

  /** Sets Q_DIR. */
  public Values direction(Direction direction) {
    return set(Q_DIR, direction.raw());
  }

  /** Sets a distance, rounded down to a step of Q_SCALE; infinite for "no limit". */
  public Values metres(Variable variable, double metres) {
    return quantity(variable, metres, "m");
  }

  /** Sets a speed, rounded down to a step of 5 km/h. */
  public Values kmh(Variable variable, double kmh) {
    return quantity(variable, kmh, "km/h");
  }

  /** Sets a time, rounded down; infinite for "no limit". */
  public Values seconds(Variable variable, double seconds) {
    return quantity(variable, seconds, "s");
  }

  /** Sets NID_BG, and NID_C if the group is not in the country of the one before (7.5.1.121). */
  public Values group(GroupId group, int countryBefore) {
    set(Q_NEWCOUNTRY, group.nidC() != countryBefore);
    if (group.nidC() != countryBefore) {
      set(NID_C, group.nidC());
    }
    return set(NID_BG, group.nidBg());
  }

  /** Appends an element to the iteration that is made of the element's first variable. */
  public Values iteration(Values element) {
    if (element.given.isEmpty()) {
      throw new IllegalArgumentException("an iteration needs a variable");
    }
    elements.add(new Element(element.given.get(0).variable(), element));
    return this;
  }

  /** Sets a profile whose first element stands before N_ITER, as in packets 5, 21 and 27. */
  public Values sequence(List<Values> profile) {
    if (profile.isEmpty()) {
      throw new IllegalArgumentException("a profile needs at least one element");
    }
    given.addAll(profile.get(0).given);
    elements.addAll(profile.get(0).elements);
    for (Values element : profile.subList(1, profile.size())) {
      iteration(element);
    }
    return this;
  }

  /** Sets the characters of a plain text message; they must be in ISO 8859-1. */
  public Values text(String text) {
    for (int i = 0; i < text.length(); i++) {
      iteration(new Values().set(X_TEXT, text.charAt(i)));
    }
    return this;
  }

  /** Sets the bits that follow the variables of packet 44. */
  public Values otherData(Bits bits) {
    otherData = bits;
    return this;
  }

  Bits otherData() {
    return otherData;
  }

  List<Given> given() {
    return given;
  }

  List<Element> elements() {
    return elements;
  }

  private Values quantity(Variable variable, double quantity, String unit) {
    given.add(new Given(variable, 0, quantity, unit));
    return this;
  }
}
