package lineside.etcs.language;

import static lineside.etcs.language.Variable.M_DUP;
import static lineside.etcs.language.Variable.M_MCOUNT;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.N_PIG;
import static lineside.etcs.language.Variable.N_TOTAL;
import static lineside.etcs.language.Variable.Q_LINK;
import static lineside.etcs.language.Variable.Q_MEDIA;
import static lineside.etcs.language.Variable.Q_UPDOWN;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The user data of one Eurobalise (8.4.2), in the system version that its header states. */
public final class Telegram extends Message {
  /** User bits of a short telegram (Subset-036 4.3.1.2). */
  public static final int SHORT_BITS = 210;

  /** User bits of a long telegram. */
  public static final int LONG_BITS = 830;

  private final Bits unread;

  Telegram(SpotFormat.Parts parts) {
    super(parts.header(), parts.packets());
    this.unread = parts.unread();
  }

  /** Reads user bits up to packet 255. The fill after it is ignored. */
  public static Decoded<Telegram> decode(Bits userBits) {
    try {
      return Decoded.of(new Telegram(SpotFormat.BALISE.read(userBits)));
    } catch (Unreadable e) {
      return e.refusal();
    }
  }

  /** Starts a telegram: version 2.1, linked, the only balise of its group, M_MCOUNT 255. */
  public static Builder builder(GroupId group) {
    return new Builder(group);
  }

  /** NID_C and NID_BG. */
  public GroupId group() {
    return new GroupId(get(NID_C), get(NID_BG));
  }

  /** N_PIG: 0 for the first balise of the group. */
  public int position() {
    return get(N_PIG);
  }

  /** The number of balises in the group, which is N_TOTAL + 1. */
  public int groupSize() {
    return get(N_TOTAL) + 1;
  }

  /** Q_LINK. */
  public boolean isLinked() {
    return flag(Q_LINK);
  }

  /** The header, the packets and packet 255, without fill. */
  @Override
  public Bits bits() {
    return super.bits().concat(SpotFormat.end(this));
  }

  /** Whether a long telegram can hold it. */
  public boolean fitsBalise() {
    return bits().length() <= LONG_BITS;
  }

  /** The bits filled with ones to a short telegram if they fit one, else to a long one. */
  public Bits userBits() {
    Bits bits = bits();
    if (bits.length() > LONG_BITS) {
      throw new IllegalStateException(
          "the telegram takes " + bits.length() + " bits, and a balise holds " + LONG_BITS);
    }
    return bits.filled(bits.length() <= SHORT_BITS ? SHORT_BITS : LONG_BITS, true);
  }

  @Override
  public Bits unread() {
    return unread;
  }

  @Override
  public String title() {
    return "balise " + (position() + 1) + " of " + groupSize() + " in group " + group();
  }

  @Override
  public List<Problem> problems() {
    return SpotFormat.BALISE.problems(this);
  }

  /** Collects the header and packets of a telegram. */
  public static final class Builder {
    private final GroupId group;
    private final Map<Variable, Long> header = new EnumMap<>(Variable.class);
    private final List<Packet> packets = new ArrayList<>();
    private SystemVersion version = SystemVersion.V2_1;

    private Builder(GroupId group) {
      this.group = group;
      header.putAll(Map.of(Q_UPDOWN, 1L, Q_MEDIA, 0L, M_DUP, 0L, M_MCOUNT, 255L, Q_LINK, 1L));
      header.putAll(Map.of(N_PIG, 0L, N_TOTAL, 0L));
    }

    /** Sets M_VERSION. The packets must have been built for the same X. */
    public Builder version(SystemVersion version) {
      this.version = version;
      return this;
    }

    /** Makes it the balise at {@code position} (from 0) among {@code groupSize} balises. */
    public Builder position(int position, int groupSize) {
      header.put(N_PIG, (long) position);
      header.put(N_TOTAL, groupSize - 1L);
      return this;
    }

    /** Sets M_DUP. */
    public Builder duplicate(int raw) {
      header.put(M_DUP, (long) raw);
      return this;
    }

    /** Sets M_MCOUNT. */
    public Builder messageCount(int raw) {
      header.put(M_MCOUNT, (long) raw);
      return this;
    }

    /** Sets Q_LINK. */
    public Builder linked(boolean linked) {
      header.put(Q_LINK, linked ? 1L : 0L);
      return this;
    }

    /** Appends packets. Packet 255 is added by itself. */
    public Builder add(Packet... more) {
      return addAll(List.of(more));
    }

    /** Appends packets. */
    public Builder addAll(List<Packet> more) {
      packets.addAll(more);
      return this;
    }

    /** The telegram. It may be too long for a balise: see {@link Telegram#fitsBalise}. */
    public Telegram build() {
      Values values =
          new Values()
              .set(M_VERSION, version.raw())
              .set(NID_C, group.nidC())
              .set(NID_BG, group.nidBg());
      Fields fields = ValueSource.build(SpotFormat.BALISE.header(), values, version, header);
      return new Telegram(SpotFormat.BALISE.build(fields, packets, Bits.EMPTY));
    }
  }
}
