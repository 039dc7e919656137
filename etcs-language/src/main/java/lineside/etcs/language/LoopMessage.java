package lineside.etcs.language;

import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.Q_MEDIA;
import static lineside.etcs.language.Variable.Q_UPDOWN;

import java.util.List;
import java.util.Map;

/** The message of a Euroloop (8.4.3). */
public final class LoopMessage extends Message {
  private final Bits unread;

  LoopMessage(SpotFormat.Parts parts) {
    super(parts.header(), parts.packets());
    this.unread = parts.unread();
  }

  /** Reads user bits up to packet 255. */
  public static Decoded<LoopMessage> decode(Bits userBits) {
    try {
      return Decoded.of(new LoopMessage(SpotFormat.LOOP.read(userBits)));
    } catch (Unreadable e) {
      return e.refusal();
    }
  }

  /** Builds the message of a loop. Packet 255 is added by itself. */
  public static LoopMessage of(SystemVersion version, int nidC, int nidLoop, List<Packet> packets) {
    Values values =
        new Values().set(M_VERSION, version.raw()).set(NID_C, nidC).set(NID_LOOP, nidLoop);
    Map<Variable, Long> fixed = Map.of(Q_UPDOWN, 1L, Q_MEDIA, 1L);
    Fields header = ValueSource.build(SpotFormat.LOOP.header(), values, version, fixed);
    return new LoopMessage(SpotFormat.LOOP.build(header, packets, Bits.EMPTY));
  }

  @Override
  public Bits bits() {
    return super.bits().concat(SpotFormat.end(this));
  }

  @Override
  public Bits unread() {
    return unread;
  }

  @Override
  public String title() {
    return "loop " + get(NID_C) + "/" + get(NID_LOOP);
  }

  @Override
  public List<Problem> problems() {
    return SpotFormat.LOOP.problems(this);
  }
}
