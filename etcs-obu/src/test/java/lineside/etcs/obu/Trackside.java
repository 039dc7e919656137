package lineside.etcs.obu;

import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_NVOVTRP;
import static lineside.etcs.language.Variable.D_NVPOTRP;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_REVERSE;
import static lineside.etcs.language.Variable.D_STARTREVERSE;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TSR;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_REVERSEAREA;
import static lineside.etcs.language.Variable.L_TEXTDISPLAY;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.L_TSR;
import static lineside.etcs.language.Variable.M_LEVELTEXTDISPLAY;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_MODETEXTDISPLAY;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.Q_TEXTCLASS;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_NVALLOWOVTRP;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.language.Variable.V_NVUNFIT;
import static lineside.etcs.language.Variable.V_REVERSE;
import static lineside.etcs.language.Variable.V_STATIC;
import static lineside.etcs.language.Variable.V_TSR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;
import lineside.etcs.language.VirtualLinking;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.track.TrackCondition;

/** Packets and telegrams as a signalling engineer would name them. Distances are in metres. */
public final class Trackside {
  public static final int COUNTRY = 1;

  private Trackside() {}

  public static GroupId id(int nidBg) {
    return new GroupId(COUNTRY, nidBg);
  }

  public static Packet packet(int number, Values values) {
    return Packet.toTrain(number, values);
  }

  /** An authority without timers, danger point or release speed, to add those to. */
  public static Values ma(double lengthM) {
    return ma(lengthM, 160);
  }

  public static Values ma(double lengthM, double mainKmh) {
    return new Values()
        .kmh(V_MAIN, mainKmh)
        .kmh(V_EMA, 0)
        .set(T_EMA, 1023)
        .metres(L_ENDSECTION, lengthM);
  }

  public static Packet authority(double lengthM) {
    return packet(12, ma(lengthM));
  }

  /** What a signal at danger sends. */
  public static Packet stop() {
    return packet(12, ma(0, 0));
  }

  /** An authority over level track that is fit for 160 km/h, with more packets. */
  public static Packet[] proceed(double lengthM, Packet... more) {
    return proceed(ma(lengthM), more);
  }

  public static Packet[] proceed(Values authority, Packet... more) {
    List<Packet> packets = new ArrayList<>(List.of(packet(12, authority)));
    packets.addAll(List.of(more));
    if (packets.stream().noneMatch(packet -> packet.number() == 27)) {
      packets.add(speeds(step(0, 160)));
    }
    if (packets.stream().noneMatch(packet -> packet.number() == 21)) {
      packets.add(gradient(0));
    }
    return packets.toArray(Packet[]::new);
  }

  /** An element of the static speed profile, with no train length delay. */
  public static Values step(double afterM, double kmh) {
    return new Values().metres(D_STATIC, afterM).kmh(V_STATIC, kmh).set(Q_FRONT, 1);
  }

  public static Values endOfSpeeds(double afterM) {
    return new Values().metres(D_STATIC, afterM).set(V_STATIC, 127).set(Q_FRONT, 1);
  }

  public static Packet speeds(Values... steps) {
    return packet(27, new Values().sequence(List.of(steps)));
  }

  public static Values slope(double afterM, int permille) {
    return new Values()
        .metres(D_GRADIENT, afterM)
        .set(Q_GDIR, permille >= 0)
        .set(G_A, Math.abs(permille));
  }

  public static Packet gradient(int permille) {
    return packet(21, slope(0, permille));
  }

  /** A group that is passed in its nominal direction and lies within 2 m of its place. */
  public static Values link(int nidBg, double afterM, Reaction reaction) {
    return new Values()
        .metres(D_LINK, afterM)
        .set(NID_BG, nidBg)
        .set(Q_LINKORIENTATION, 1)
        .set(Q_LINKREACTION, reaction.ordinal())
        .set(Q_LOCACC, 2);
  }

  public static Packet linking(Values... links) {
    return packet(5, new Values().sequence(List.of(links)));
  }

  public static Packet virtual(int... nidBgs) {
    return VirtualLinking.packet(
        Direction.NOMINAL, Arrays.stream(nidBgs).mapToObj(Trackside::id).toList());
  }

  public static Packet infillFor(int nidBg) {
    return packet(136, new Values().set(NID_BG, nidBg));
  }

  public static Packet tsr(int identity, double afterM, double lengthM, double kmh) {
    return packet(65, tsrValues(identity, afterM, lengthM, kmh));
  }

  public static Values tsrValues(int identity, double afterM, double lengthM, double kmh) {
    return new Values()
        .set(NID_TSR, identity)
        .metres(D_TSR, afterM)
        .metres(L_TSR, lengthM)
        .set(Q_FRONT, 1)
        .kmh(V_TSR, kmh);
  }

  /** An On Sight area at the national speed, whose start is no supervised location. */
  public static Values onSight(double afterM, double lengthM, double acknowledgementM) {
    return new Values()
        .metres(D_MAMODE, afterM)
        .set(M_MAMODE, 0)
        .set(V_MAMODE, 127)
        .metres(L_MAMODE, lengthM)
        .metres(L_ACKMAMODE, acknowledgementM)
        .set(Q_MAMODE, 0);
  }

  public static Values levelOrder(Level level, double afterM, double acknowledgementM) {
    return new Values()
        .metres(D_LEVELTR, afterM)
        .set(M_LEVELTR, level.ordinal())
        .metres(L_ACKLEVELTR, acknowledgementM);
  }

  /** In level NTC, the national system is number 1. */
  public static Packet levelNow(Level level) {
    Values order =
        new Values().set(D_LEVELTR, 32767).set(M_LEVELTR, level.ordinal()).set(L_ACKLEVELTR, 0);
    return packet(41, level == Level.NTC ? order.set(NID_NTC, 1) : order);
  }

  /** The default values as a set for this country, valid at once, but for some raw values. */
  public static Packet national(Map<Variable, Integer> changes) {
    Map<Variable, Integer> raw = new EnumMap<>(Variable.class);
    raw.putAll(Map.of(D_VALIDNV, 32767, NID_C, COUNTRY, V_NVSHUNT, 6, V_NVSTFF, 8));
    raw.putAll(Map.of(V_NVONSIGHT, 6, V_NVLIMSUPERV, 20, V_NVUNFIT, 20, V_NVREL, 8));
    raw.putAll(Map.of(D_NVROLL, 2, Q_NVSBTSMPERM, 1, Q_NVEMRRLS, 0, Q_NVGUIPERM, 0));
    raw.putAll(Map.of(Q_NVSBFBPERM, 0, Q_NVINHSMICPERM, 0, V_NVALLOWOVTRP, 0, V_NVSUPOVTRP, 6));
    raw.putAll(Map.of(D_NVOVTRP, 200, T_NVOVTRP, 60, D_NVPOTRP, 200, M_NVCONTACT, 2));
    raw.putAll(Map.of(T_NVCONTACT, 255, M_NVDERUN, 1, D_NVSTFF, 32767, Q_NVDRIVER_ADHES, 0));
    raw.putAll(Map.of(A_NVMAXREDADH1, 20, A_NVMAXREDADH2, 14, A_NVMAXREDADH3, 14));
    raw.putAll(Map.of(Q_NVLOCACC, 12, M_NVAVADH, 0, M_NVEBCL, 9));
    raw.putAll(changes);
    Values values = new Values();
    raw.forEach((variable, value) -> values.set(variable, value));
    return packet(3, values);
  }

  public static Telegram.Builder balise(int nidBg, int position, int of, Packet... packets) {
    return Telegram.builder(id(nidBg)).position(position, of).add(packets);
  }

  public static Input.Virtual message(double timeS, int nidVip, boolean infill, Packet... packets) {
    Bits bits = balise(nidVip, 0, 1, packets).build().bits();
    return new Input.Virtual(new VirtualMessage(timeS, COUNTRY, nidVip, infill, List.of(bits)));
  }

  /** An area in OS, SH or LS at the national speed, whose start is no supervised location. */
  public static Packet modeArea(Mode mode, double afterM, double lengthM, double acknowledgementM) {
    return packet(
        80,
        new Values()
            .metres(D_MAMODE, afterM)
            .set(M_MAMODE, List.of(Mode.OS, Mode.SH, Mode.LS).indexOf(mode))
            .set(V_MAMODE, 127)
            .metres(L_MAMODE, lengthM)
            .metres(L_ACKMAMODE, acknowledgementM)
            .set(Q_MAMODE, 0));
  }

  public static Packet reversingArea(double afterM, double lengthM) {
    return packet(138, new Values().metres(D_STARTREVERSE, afterM).metres(L_REVERSEAREA, lengthM));
  }

  public static Packet reversingLimits(double distanceM, double kmh) {
    return packet(139, new Values().metres(D_REVERSE, distanceM).kmh(V_REVERSE, kmh));
  }

  /** Packet 68 with one condition. */
  public static Packet condition(TrackCondition kind, double afterM, double lengthM) {
    return packet(
        68,
        new Values()
            .set(Q_TRACKINIT, 0)
            .metres(D_TRACKCOND, afterM)
            .metres(L_TRACKCOND, lengthM)
            .set(M_TRACKCOND, kind.ordinal()));
  }

  /** A text that starts at once and never ends, but for some raw values. */
  public static Values text(Map<Variable, Integer> start, Map<Variable, Integer> rest) {
    Map<Variable, Integer> first =
        new EnumMap<>(Map.of(D_TEXTDISPLAY, 32767, M_MODETEXTDISPLAY, 15, M_LEVELTEXTDISPLAY, 5));
    Map<Variable, Integer> second =
        new EnumMap<>(
            Map.of(
                L_TEXTDISPLAY,
                32767,
                T_TEXTDISPLAY,
                1023,
                M_MODETEXTDISPLAY,
                15,
                M_LEVELTEXTDISPLAY,
                5));
    second.putAll(Map.of(Q_TEXTCLASS, 0, Q_TEXTDISPLAY, 0, Q_TEXTCONFIRM, 0));
    first.putAll(start);
    second.putAll(rest);
    Values values = new Values();
    first.forEach((variable, raw) -> values.set(variable, raw));
    second.forEach((variable, raw) -> values.set(variable, raw));
    return values;
  }
}
