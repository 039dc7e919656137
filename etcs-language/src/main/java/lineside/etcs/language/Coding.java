package lineside.etcs.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the raw values of a variable are to be understood: one table of 7.5. */
sealed interface Coding {
  /** The label of a special value that lifts a limit. It counts as infinity. */
  String UNLIMITED = "no limit";

  /** In a list of labels, a value that has no meaning. */
  String SPARE = "spare";

  int width();

  /** The value in words, or {@link #SPARE}. Empty where the number speaks for itself. */
  String meaning(long raw, double scaleM);

  default boolean isSpare(long raw) {
    return meaning(raw, 1).equals(SPARE);
  }

  /** A number that counts steps of a unit. Above the maximum, what is not special is spare. */
  record Quantity(int width, double step, String unit, long maximum, Map<Long, String> specials)
      implements Coding {
    /** The step of a distance that follows Q_SCALE. */
    static final double SCALED = -1;

    Quantity upTo(long highest) {
      return new Quantity(width, step, unit, highest, specials);
    }

    Quantity with(long raw, String label) {
      Map<Long, String> more = new HashMap<>(specials);
      more.put(raw, label);
      return new Quantity(width, step, unit, Math.min(maximum, raw - 1), Map.copyOf(more));
    }

    /** Gives the highest value a special meaning. */
    Quantity top(String label) {
      return with((1L << width) - 1, label);
    }

    double of(long raw, double scaleM) {
      // Dividing last keeps decimal steps exact: 3 steps of 0.1 m are 0.3 m.
      return (double) (raw * Math.round((step == SCALED ? scaleM : step) * 100)) / 100;
    }

    @Override
    public boolean isSpare(long raw) {
      return raw > maximum && !specials.containsKey(raw);
    }

    @Override
    public String meaning(long raw, double scaleM) {
      if (raw > maximum) {
        return specials.getOrDefault(raw, SPARE);
      }
      if ((step == 1 && unit.isEmpty()) || (step == SCALED && Double.isNaN(scaleM))) {
        return "";
      }
      return (plain(of(raw, scaleM)) + " " + unit).strip();
    }
  }

  /** One label for each value from 0. Values past the last label are spare. */
  record Choice(int width, List<String> labels) implements Coding {
    @Override
    public String meaning(long raw, double scaleM) {
      return raw < labels.size() ? labels.get((int) raw) : SPARE;
    }
  }

  /** One label for each bit from the lowest. Higher bits are spare. */
  record Flags(int width, String none, List<String> labels) implements Coding {
    @Override
    public String meaning(long raw, double scaleM) {
      if (raw >> labels.size() != 0) {
        return SPARE;
      }
      List<String> set = new ArrayList<>();
      for (int bit = 0; bit < labels.size(); bit++) {
        if (((raw >> bit) & 1) != 0) {
          set.add(labels.get(bit));
        }
      }
      return set.isEmpty() ? none : String.join(", ", set);
    }
  }

  /** Decimal digits of four bits each; F is no digit, and A to E have no meaning. */
  record Digits(int width, String none) implements Coding {
    @Override
    public String meaning(long raw, double scaleM) {
      StringBuilder digits = new StringBuilder();
      for (int shift = width - 4; shift >= 0; shift -= 4) {
        long digit = (raw >>> shift) & 15;
        if (digit <= 9) {
          digits.append(digit);
        } else if (digit != 15) {
          return SPARE;
        }
      }
      return digits.isEmpty() ? none : digits.toString();
    }
  }

  /** The variables that follow a rule of their own. */
  enum Rule implements Coding {
    /** NID_C and NID_BG in one. */
    GROUP(24),
    /** As {@link #GROUP}, with all ones for "unknown". */
    GROUP_OR_UNKNOWN(24),
    /** Two's complement, in steps of Q_SCALE (7.5.1.22). */
    SIGNED_DISTANCE(16),
    /** 1.2 to 1.15 are not valid (7.5.1.79). */
    VERSION(7),
    /** The uneven steps of 7.5.1.48.1. */
    TRAIN_LENGTH_STEP(5),
    /** ISO 8859-1. */
    CHARACTER(8);

    private final int width;

    Rule(int width) {
      this.width = width;
    }

    static double trainLengthM(long raw) {
      return raw <= 4 ? 25.0 * raw : raw == 5 ? 150 : 100.0 * (raw - 4);
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public String meaning(long raw, double scaleM) {
      return switch (this) {
        case GROUP -> "group " + GroupId.of((int) raw);
        case GROUP_OR_UNKNOWN -> raw == 0xFFFFFF ? "unknown" : GROUP.meaning(raw, scaleM);
        case SIGNED_DISTANCE ->
            Double.isNaN(scaleM) ? "" : plain((short) raw * (scaleM * 10) / 10) + " m";
        case VERSION -> raw >= 18 && raw <= 31 ? SPARE : SystemVersion.of((int) raw).toString();
        case TRAIN_LENGTH_STEP -> plain(trainLengthM(raw)) + " m";
        case CHARACTER -> Character.isISOControl((int) raw) ? "" : "'" + (char) raw + "'";
      };
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
