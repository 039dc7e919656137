package lineside.etcs.obu.internal.balise;

import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_VBCO;
import static lineside.etcs.language.Variable.T_VBC;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.dmi.BaliseCover;

/** The virtual balise covers, which hide balises that are not yet in service (3.15.9). */
public final class VirtualCovers {
  private static final double DAY_S = 86_400;

  private final Map<Identity, Double> expiresS = new HashMap<>();

  /** The covers in force. */
  public List<BaliseCover> all(double timeS) {
    return expiresS.entrySet().stream()
        .filter(entry -> entry.getValue() > timeS)
        .map(e -> new BaliseCover(e.getKey().nidC(), e.getKey().marker(), e.getValue() - timeS))
        .sorted(Comparator.comparingInt(BaliseCover::nidC).thenComparingInt(BaliseCover::marker))
        .toList();
  }

  /** Takes a cover that was kept through power-off. */
  public void restore(BaliseCover cover, double timeS) {
    expiresS.put(new Identity(cover.nidC(), cover.marker()), timeS + cover.remainingS());
  }

  /** Sets a cover, in place of one with the same identity (3.15.9.4). */
  public void set(int nidC, int marker, int days, double timeS) {
    expiresS.put(new Identity(nidC, marker), timeS + days * DAY_S);
  }

  /** 3.15.9.5 a) and c). */
  public void remove(int nidC, int marker) {
    expiresS.remove(new Identity(nidC, marker));
  }

  /** Carries out packet 6. */
  public void obey(Packet order, double timeS) {
    int nidC = order.get(NID_C);
    if (order.flag(Q_VBCO)) {
      set(nidC, order.get(NID_VBCMK), order.get(T_VBC), timeS);
    } else {
      remove(nidC, order.get(NID_VBCMK));
    }
  }

  /** A consistent message from this country or region ends all other covers (3.15.9.5 d). */
  public void enterCountry(int nidC) {
    expiresS.keySet().removeIf(identity -> identity.nidC() != nidC);
  }

  /** 3.15.9.3, 3.15.9.5 b). */
  public boolean covers(Telegram telegram, double timeS) {
    expiresS.values().removeIf(endS -> timeS >= endS);
    if (telegram.packets().isEmpty()) {
      return false;
    }
    Packet first = telegram.packets().get(0);
    return first.has(NID_VBCMK)
        && !first.has(Q_VBCO)
        && expiresS.containsKey(new Identity(telegram.group().nidC(), first.get(NID_VBCMK)));
  }

  private record Identity(int nidC, int marker) {}
}
