package lineside.etcs.language;

import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.X_TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a packet, of a header, or of one iteration, read by name.
 *
 * <p>A lookup sees this level only, not nested iterations, and gives the first occurrence. Asking
 * for a variable that is absent, or for the quantity of a value that is no number, is a programming
 * error and throws: ask {@link #has} and {@link #isSpecial} first, and use only consistent
 * messages.
 */
public sealed class Fields permits Packet, Message {
  private final List<Entry> entries;
  private final SystemVersion version;
  private final double scaleM;

  Fields(List<Entry> entries, SystemVersion version, double scaleM) {
    this.entries = List.copyOf(entries);
    this.version = version;
    this.scaleM = scaleM;
  }

  Fields(Fields other) {
    this(other.entries, other.version, other.scaleM);
  }

  /** The system version whose layouts and codings apply. */
  public SystemVersion version() {
    return version;
  }

  /** Whether the variable is present. */
  public boolean has(Variable variable) {
    return indexOf(variable) >= 0;
  }

  /** The raw value, of any width. */
  public long raw(Variable variable) {
    int index = indexOf(variable);
    if (index < 0) {
      throw new NoSuchElementException(variable + " is not among " + flat());
    }
    return ((Field) entries.get(index)).value();
  }

  /** The raw value. T_TRAIN, NID_OPERATIONAL and NID_RADIO need {@link #raw}. */
  public int get(Variable variable) {
    if (variable.width(version) >= Integer.SIZE) {
      throw new IllegalArgumentException(variable + " does not fit an int: use raw()");
    }
    return (int) raw(variable);
  }

  /** The raw value of an optional variable. */
  public OptionalInt find(Variable variable) {
    return has(variable) ? OptionalInt.of(get(variable)) : OptionalInt.empty();
  }

  /** Whether a qualifier is present and not 0. */
  public boolean flag(Variable variable) {
    return has(variable) && raw(variable) != 0;
  }

  /** Whether the value stands for something other than a number, such as "now" or "no limit". */
  public boolean isSpecial(Variable variable) {
    return variable.coding(version) instanceof Coding.Quantity quantity
        && quantity.specials().containsKey(raw(variable));
  }

  /**
   * The value in the standard's unit (m, km/h, s, m/s², per mille, a plain factor), with Q_SCALE
   * applied. A special value that lifts the limit is infinite.
   */
  public double quantity(Variable variable) {
    Coding coding = variable.coding(version);
    long raw = raw(variable);
    double value = Double.NaN;
    if (coding == Coding.Rule.SIGNED_DISTANCE) {
      value = (short) raw * (scaleM * 10) / 10;
    } else if (coding == Coding.Rule.TRAIN_LENGTH_STEP) {
      value = Coding.Rule.trainLengthM(raw);
    } else if (coding instanceof Coding.Quantity quantity) {
      if (Coding.UNLIMITED.equals(quantity.specials().get(raw))) {
        value = Double.POSITIVE_INFINITY;
      } else if (raw <= quantity.maximum() && (quantity.step() > 0 || scaleM > 0)) {
        value = quantity.of(raw, scaleM);
      }
    }
    if (Double.isNaN(value)) {
      throw new IllegalStateException(variable + " = " + raw + " is no quantity in " + flat());
    }
    return value;
  }

  /** A distance or length, with Q_SCALE applied. */
  public double metres(Variable variable) {
    return quantityIn("m", variable);
  }

  /** A speed. */
  public double kmh(Variable variable) {
    return quantityIn("km/h", variable);
  }

  /** A speed. */
  public double mps(Variable variable) {
    return kmh(variable) / 3.6;
  }

  /** A time. */
  public double seconds(Variable variable) {
    return quantityIn("s", variable);
  }

  /** The value in words with its unit; empty where the number speaks for itself. */
  public String meaning(Variable variable) {
    return variable.coding(version).meaning(raw(variable), scaleM);
  }

  /** The group named by NID_BG, in the given country unless NID_C is present (7.5.1.121). */
  public GroupId group(int countryBefore) {
    return new GroupId(find(NID_C).orElse(countryBefore), get(NID_BG));
  }

  /** The elements of the first iteration that is made of this variable; empty if there is none. */
  public List<Fields> iterations(Variable member) {
    for (Entry entry : entries) {
      if (entry instanceof Entry.Iterations list && list.layout().holds(member)) {
        return list.elements();
      }
    }
    return List.of();
  }

  /**
   * All elements of a profile whose first element stands before N_ITER, as in packets 5, 21 and 27:
   * these fields if they have the variable, then its {@link #iterations}.
   */
  public List<Fields> sequence(Variable member) {
    List<Fields> all = new ArrayList<>();
    if (has(member)) {
      all.add(this);
    }
    all.addAll(iterations(member));
    return List.copyOf(all);
  }

  /**
   * For variables that occur twice at one level: a part from each occurrence of the variable up to
   * the next. Splitting packet 72 at M_MODETEXTDISPLAY gives its start and its end condition.
   */
  public List<Fields> split(Variable first) {
    List<Fields> parts = new ArrayList<>();
    int end = entries.size();
    for (int i = end - 1; i >= 0; i--) {
      if (entries.get(i) instanceof Field field && field.variable() == first) {
        parts.add(0, new Fields(entries.subList(i, end), version, scaleM));
        end = i;
      }
    }
    return List.copyOf(parts);
  }

  /** The characters of a plain text message. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Fields character : iterations(X_TEXT)) {
      text.append((char) character.get(X_TEXT));
    }
    return text.toString();
  }

  /** Every variable in transmission order, with counters and iterations. */
  public List<Field> flat() {
    List<Field> flat = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Entry.Iterations list) {
        flat.add(new Field(list.layout().counter(), list.elements().size()));
        for (Fields element : list.elements()) {
          flat.addAll(element.flat());
        }
      } else {
        flat.add((Field) entry);
      }
    }
    return Collections.unmodifiableList(flat);
  }

  /** The bits as transmitted. */
  public Bits bits() {
    Bits.Writer out = Bits.writer();
    for (Field field : flat()) {
      out.add(field.value(), field.variable().width(version));
    }
    return out.toBits();
  }

  List<Entry> entries() {
    return entries;
  }

  double scaleM() {
    return scaleM;
  }

  /** A copy with another value for a variable that no layout step depends on. */
  Fields with(Variable variable, long value) {
    if (value >>> variable.width(version) != 0) {
      throw new IllegalArgumentException(variable + " cannot hold " + value);
    }
    List<Entry> changed = new ArrayList<>(entries);
    changed.set(indexOf(variable), new Field(variable, value));
    return new Fields(changed, version, scaleM);
  }

  List<Problem> spareValues(String place) {
    List<Problem> problems = new ArrayList<>();
    for (Field field : flat()) {
      if (field.variable().isSpare(field.value(), version)) {
        String value = Long.toUnsignedString(field.value());
        problems.add(
            new Problem(
                Problem.Kind.SPARE_VALUE,
                place + ": " + field.variable() + " has the spare value " + value));
      }
    }
    return problems;
  }

  private double quantityIn(String unit, Variable variable) {
    String actual = variable.coding(version) instanceof Coding.Quantity q ? q.unit() : "m";
    if (!actual.equals(unit)) {
      throw new IllegalArgumentException(variable + " is not measured in " + unit);
    }
    return quantity(variable);
  }

  private int indexOf(Variable variable) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i) instanceof Field field && field.variable() == variable) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Fields that
        && version.equals(that.version)
        && Double.compare(scaleM, that.scaleM) == 0
        && flat().equals(that.flat())
        && bits().equals(that.bits());
  }

  @Override
  public final int hashCode() {
    return bits().hashCode();
  }

  @Override
  public String toString() {
    return flat().toString();
  }
}
