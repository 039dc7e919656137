package lineside.maps;

import java.util.List;
import lineside.etcs.language.Bits;
import lineside.signalling.aspect.SignalVector;

/**
 * A virtual ETCS telegram (TAURO 7.4.2.2), or one that a balise can send.
 *
 * @param nPig its place in the message, as in its header
 * @param aspects those that select it; none for a fixed telegram
 * @param bits a whole Subset-026 telegram, from the header to the end packet
 */
public record StoredTelegram(Use use, int nPig, List<SignalVector> aspects, Bits bits) {
  /** When a telegram is sent. */
  public enum Use {
    /** On crossing, whatever the aspect. */
    FIXED,
    /** On crossing, for its aspects (Q_INFILL = 0). */
    MAIN,
    /** In the infill area, for its aspects (Q_INFILL = 1). */
    INFILL
  }

  /** Copies the list. */
  public StoredTelegram {
    aspects = List.copyOf(aspects);
  }
}
