package lineside.etcs.obu.train;

import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NID_CTRACTION;

import lineside.etcs.language.Fields;

/**
 * A traction supply (7.5.1.78, 7.5.1.86.1).
 *
 * @param voltage M_VOLTAGE: 0 none, 1 is 25 kV, 2 is 15 kV, 3 is 3 kV, 4 is 1.5 kV, 5 is 600/750 V
 * @param country NID_CTRACTION; 0 where there is no supply
 */
public record TractionSystem(int voltage, int country) {
  /** Checks that both numbers fit their variables. */
  public TractionSystem {
    Require.between("M_VOLTAGE", voltage, 0, 5);
    Require.between("NID_CTRACTION", country, 0, voltage == 0 ? 0 : 1023);
  }

  /** The system that packet 39, or an element of packet 70, names. */
  public static TractionSystem in(Fields fields) {
    return new TractionSystem(fields.get(M_VOLTAGE), fields.find(NID_CTRACTION).orElse(0));
  }
}
