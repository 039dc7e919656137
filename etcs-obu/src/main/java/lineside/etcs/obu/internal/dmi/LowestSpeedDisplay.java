package lineside.etcs.obu.internal.dmi;

import static lineside.etcs.language.Variable.Q_LSSMA;
import static lineside.etcs.language.Variable.T_LSSMA;

import lineside.etcs.language.Packet;

/** When the lowest supervised speed within the authority (LSSMA) is shown (4.4.19.1.4). */
public final class LowestSpeedDisplay {
  private boolean marker;
  private double onFromS = Double.POSITIVE_INFINITY;

  /** Stores or deletes the generic LS function marker. */
  public void mark(boolean stored) {
    marker = stored;
  }

  public boolean isMarked() {
    return marker;
  }

  /** Takes packet 180, whose delay counts from a time (4.4.19.1.4.2 to 4.4.19.1.4.5). */
  public void order(Packet order, double fromS) {
    onFromS = order.flag(Q_LSSMA) ? fromS + order.seconds(T_LSSMA) : Double.POSITIVE_INFINITY;
  }

  /** 4.10. */
  public void deleteOrder() {
    onFromS = Double.POSITIVE_INFINITY;
  }

  /**
   * Whether it is shown now.
   *
   * @param restrictive whether both conditions of 4.4.19.1.4.7 hold
   */
  public boolean isShown(double timeS, boolean restrictive) {
    return marker ? timeS >= onFromS : restrictive;
  }
}
