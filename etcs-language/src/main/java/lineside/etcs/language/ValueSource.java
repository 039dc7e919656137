package lineside.etcs.language;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.Q_DANGERPOINT;
import static lineside.etcs.language.Variable.Q_ENDTIMER;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;
import static lineside.etcs.language.Variable.Q_NVKINT;
import static lineside.etcs.language.Variable.Q_NVKVINTSET;
import static lineside.etcs.language.Variable.Q_OVERLAP;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_SECTIONTIMER;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Takes values by name, and insists that every one of them is used. */
final class ValueSource implements Source {
  /** Qualifiers that only say whether another variable follows. */
  private static final Map<Variable, Variable> ANNOUNCES =
      Map.of(
          Q_NEWCOUNTRY, NID_C,
          Q_SECTIONTIMER, T_SECTIONTIMER,
          Q_ENDTIMER, T_ENDTIMER,
          Q_DANGERPOINT, D_DP,
          Q_OVERLAP, D_OL,
          Q_TRACKINIT, D_TRACKINIT,
          Q_NVKINT, Q_NVKVINTSET);

  // Lets 0.3 m be three steps of 0.1 m, and 100 km/h survive a trip through m/s.
  private static final double ROUNDING_STEPS = 1e-6;

  private final List<Values.Given> given;
  private final List<Values.Element> elements;
  private final SystemVersion version;
  private final Map<Variable, Long> defaults;
  private final List<Values> counted = new ArrayList<>();
  private double scaleM;

  private ValueSource(
      Values values, SystemVersion version, Map<Variable, Long> defaults, double scaleM) {
    this.given = new ArrayList<>(values.given());
    this.elements = new ArrayList<>(values.elements());
    this.version = version;
    this.defaults = defaults;
    this.scaleM = scaleM;
  }

  static Fields build(
      List<Layout> layout, Values values, SystemVersion version, Map<Variable, Long> defaults) {
    ValueSource source = new ValueSource(values, version, defaults, Double.NaN);
    Fields fields = Walk.of(layout, source, version);
    source.endOfElement();
    return fields;
  }

  @Override
  public long next(Variable variable, int width) {
    int index = indexOf(variable);
    long raw = index >= 0 ? raw(given.remove(index)) : implied(variable);
    if (variable == Q_SCALE) {
      scaleM = Walk.scaleM(raw);
    }
    return raw;
  }

  @Override
  public int count(Layout.Repeat repeat, int width) {
    counted.clear();
    for (Iterator<Values.Element> rest = elements.iterator(); rest.hasNext(); ) {
      Values.Element element = rest.next();
      if (repeat.holds(element.member())) {
        counted.add(element.values());
        rest.remove();
      }
    }
    return counted.size();
  }

  @Override
  public Source element(int index) {
    return new ValueSource(counted.get(index), version, Map.of(), scaleM);
  }

  @Override
  public void endOfElement() {
    if (!given.isEmpty()) {
      throw new IllegalArgumentException("there is no place for " + given.get(0).variable());
    }
    if (!elements.isEmpty()) {
      throw new IllegalArgumentException("there is no iteration of " + elements.get(0).member());
    }
  }

  private long implied(Variable variable) {
    Variable announced = ANNOUNCES.get(variable);
    if (announced != null) {
      return indexOf(announced) >= 0 ? 1 : 0;
    }
    if (variable == Q_SCALE) {
      return 1;
    }
    Long value = defaults.get(variable);
    if (value == null) {
      throw new IllegalArgumentException(variable + " is missing");
    }
    return value;
  }

  private long raw(Values.Given value) {
    if (value.unit().isEmpty()) {
      return value.raw();
    }
    Coding coding = value.variable().coding(version);
    if (coding == Coding.Rule.SIGNED_DISTANCE && value.unit().equals("m")) {
      return steps(value, scaleM, Short.MIN_VALUE, Short.MAX_VALUE) & 0xFFFF;
    }
    if (!(coding instanceof Coding.Quantity quantity) || !quantity.unit().equals(value.unit())) {
      throw new IllegalArgumentException(value.variable() + " is not set in " + value.unit());
    }
    long top = (1L << quantity.width()) - 1;
    if (value.quantity() == Double.POSITIVE_INFINITY
        && Coding.UNLIMITED.equals(quantity.specials().get(top))) {
      return top;
    }
    return steps(value, quantity.step() > 0 ? quantity.step() : scaleM, 0, quantity.maximum());
  }

  private static long steps(Values.Given value, double step, long lowest, long highest) {
    double steps = Math.floor(value.quantity() / step + ROUNDING_STEPS);
    if (Double.isNaN(steps) || steps < lowest || steps > highest) {
      throw new IllegalArgumentException(
          "%s cannot hold %s %s in steps of %s"
              .formatted(value.variable(), value.quantity(), value.unit(), step));
    }
    return (long) steps;
  }

  private int indexOf(Variable variable) {
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).variable() == variable) {
        return i;
      }
    }
    return -1;
  }
}
