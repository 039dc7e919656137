package lineside.etcs.obu.internal.authority;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STARTOL;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.Q_DANGERPOINT;
import static lineside.etcs.language.Variable.Q_ENDTIMER;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_OVERLAP;
import static lineside.etcs.language.Variable.Q_SECTIONTIMER;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_OL;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_RELEASEOL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.internal.monitoring.ReleaseSpeed;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Mode;

/** Reads movement authorities (packets 12 and 15) and mode profiles (packet 80). */
public final class AuthorityPackets {
  private static final int CALCULATED_ON_BOARD = 126;
  private static final int NATIONAL_VALUE = 127;
  private static final List<Mode> M_MAMODE_VALUES = List.of(Mode.OS, Mode.SH, Mode.LS);

  private AuthorityPackets() {}

  /** The authority from {@code origin}, with its timers started at {@code timeS} (3.8.4.2.1). */
  public static MovementAuthority authority(Packet packet, Location origin, double timeS) {
    List<Section> sections = new ArrayList<>();
    Location start = origin;
    for (Fields element : packet.iterations(L_SECTION)) {
      Section section = section(element, start, element.metres(L_SECTION), timeS);
      sections.add(section);
      start = section.end();
    }
    sections.add(section(packet, start, packet.metres(L_ENDSECTION), timeS));
    return new MovementAuthority(sections, ending(packet, timeS));
  }

  /** The areas of a mode profile, nearest first. */
  public static List<ModeArea> modeProfile(Packet packet, Location origin) {
    List<ModeArea> areas = new ArrayList<>();
    Location start = origin;
    for (Fields element : packet.sequence(D_MAMODE)) {
      start = start.plus(element.metres(D_MAMODE));
      Mode mode = M_MAMODE_VALUES.get(element.get(M_MAMODE));
      // 3.12.4.2: a shunting area has no end.
      double lengthM = mode == Mode.SH ? Double.POSITIVE_INFINITY : element.metres(L_MAMODE);
      areas.add(
          new ModeArea(
              mode,
              start,
              start.plus(lengthM),
              element.isSpecial(V_MAMODE)
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(element.mps(V_MAMODE)),
              element.metres(L_ACKMAMODE),
              element.flag(Q_MAMODE)));
    }
    return areas;
  }

  private static Section section(Fields fields, Location start, double lengthM, double timeS) {
    Optional<Section.Timer> timer = Optional.empty();
    if (fields.flag(Q_SECTIONTIMER)) {
      Location stop = start.plus(fields.metres(D_SECTIONTIMERSTOPLOC));
      timer = Optional.of(new Section.Timer(timeS + fields.seconds(T_SECTIONTIMER), stop));
    }
    return new Section(start, start.plus(lengthM), timer);
  }

  private static Ending ending(Packet packet, double timeS) {
    return new Ending(
        packet.mps(V_EMA),
        timeS + packet.seconds(T_EMA),
        packet.flag(Q_ENDTIMER)
            ? Optional.of(timer(packet, D_ENDTIMERSTARTLOC, T_ENDTIMER))
            : Optional.empty(),
        packet.flag(Q_DANGERPOINT) ? margin(packet, D_DP, V_RELEASEDP) : Ending.Margin.NONE,
        packet.flag(Q_OVERLAP)
            ? Optional.of(
                new Ending.Overlap(
                    margin(packet, D_OL, V_RELEASEOL), timer(packet, D_STARTOL, T_OL)))
            : Optional.empty());
  }

  private static Ending.Timer timer(Packet packet, Variable start, Variable timeout) {
    return new Ending.Timer(packet.metres(start), packet.seconds(timeout));
  }

  /** 3.13.9.4.3. */
  private static Ending.Margin margin(Packet packet, Variable length, Variable speed) {
    ReleaseSpeed release =
        switch (packet.get(speed)) {
          case CALCULATED_ON_BOARD -> ReleaseSpeed.CALCULATED;
          case NATIONAL_VALUE -> ReleaseSpeed.NATIONAL;
          default -> ReleaseSpeed.fixed(packet.mps(speed));
        };
    return new Ending.Margin(packet.metres(length), release);
  }
}
