package lineside.etcs.language;

import static lineside.etcs.language.Variable.Q_SCALE;

import java.util.ArrayList;
import java.util.List;

/** Follows a layout, taking each value from a source. This is the only reader of layouts. */
final class Walk {
  private final SystemVersion version;
  private double scaleM = Double.NaN;

  private Walk(SystemVersion version) {
    this.version = version;
  }

  static Fields of(List<Layout> layout, Source source, SystemVersion version) {
    return new Walk(version).scope(layout, source);
  }

  /** Metres per step for a value of Q_SCALE (7.5.1.129); not a number for the spare one. */
  static double scaleM(long scale) {
    return scale == 0 ? 0.1 : scale == 1 ? 1 : scale == 2 ? 10 : Double.NaN;
  }

  private Fields scope(List<Layout> layout, Source source) {
    List<Entry> entries = new ArrayList<>();
    steps(layout, source, entries);
    return new Fields(entries, version, scaleM);
  }

  private void steps(List<Layout> layout, Source source, List<Entry> entries) {
    for (Layout step : layout) {
      if (step instanceof Layout.One one) {
        entries.add(field(one.variable(), source));
      } else if (step instanceof Layout.Repeat repeat) {
        entries.add(iterations(repeat, source));
      } else if (step instanceof Layout.When when
          && when.values().contains(latest(when.qualifier(), entries)) == when.among()) {
        steps(when.body(), source, entries);
      }
    }
  }

  private Field field(Variable variable, Source source) {
    long value = fitting(variable, source.next(variable, variable.width(version)));
    if (variable == Q_SCALE) {
      scaleM = scaleM(value);
    }
    return new Field(variable, value);
  }

  private Entry iterations(Layout.Repeat repeat, Source source) {
    long count = fitting(repeat.counter(), source.count(repeat, repeat.counter().width(version)));
    List<Fields> elements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Source element = source.element(i);
      elements.add(scope(repeat.body(), element));
      element.endOfElement();
    }
    return new Entry.Iterations(repeat, List.copyOf(elements));
  }

  private long fitting(Variable variable, long value) {
    int width = variable.width(version);
    if (width < Long.SIZE && value >>> width != 0) {
      throw new IllegalArgumentException(
          variable + " holds 0 to " + ((1L << width) - 1) + ", not " + value);
    }
    return value;
  }

  private static long latest(Variable qualifier, List<Entry> entries) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i) instanceof Field field && field.variable() == qualifier) {
        return field.value();
      }
    }
    throw new IllegalStateException("a layout tests " + qualifier + " before it has it");
  }
}
