package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_CURRENT;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.D_TSR;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_STOPLX;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.L_TSR;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_CURRENT;
import static lineside.etcs.language.Variable.M_PLATFORM;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NC_CDDIFF;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_PLATFORM;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_STATIC;
import static lineside.etcs.language.Variable.V_TSR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;
import lineside.etcs.obu.train.TractionSystem;

/** Reads the packets that describe the track, with distances counted from an origin (3.6.3.2). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
final class TrackPackets {
  private TrackPackets() {}

  /** Packet 27. */
  static Profile.Update<StaticSpeed> staticSpeeds(Packet packet, Location origin) {
    return continuous(packet, origin, D_STATIC, V_STATIC, TrackPackets::staticSpeed);
  }

  /** Packet 21, in per mille. */
  static Profile.Update<Double> gradients(Packet packet, Location origin) {
    return continuous(packet, origin, D_GRADIENT, G_A, element -> permille(element, G_A));
  }

  /** Packet 51. */
  static Profile.Update<AxleLoadSpeed> axleLoads(Packet packet, Location origin) {
    return stretches(packet, origin, D_AXLELOAD, L_AXLELOAD, TrackPackets::axleLoad);
  }

  /** Packet 52. */
  static Profile.Update<BrakingDistance> brakingDistances(Packet packet, Location origin) {
    return stretches(
        packet,
        origin,
        D_PBDSR,
        L_PBDSR,
        e -> new BrakingDistance(e.metres(D_PBD), e.flag(Q_PBDSR), permille(e, G_PBDSR)));
  }

  /** Packet 67. */
  static Profile.Update<Boolean> bigMetalMasses(Packet packet, Location origin) {
    return stretches(packet, origin, D_TRACKCOND, L_TRACKCOND, element -> true);
  }

  /** Packet 68. */
  static Profile.Update<TrackCondition> conditions(Packet packet, Location origin) {
    return stretches(
        packet, origin, D_TRACKCOND, L_TRACKCOND, e -> TrackCondition.values()[e.get(M_TRACKCOND)]);
  }

  /** Packet 69. */
  static Profile.Update<TrackFeature> platforms(Packet packet, Location origin) {
    return stretches(
        packet,
        origin,
        D_TRACKCOND,
        L_TRACKCOND,
        e ->
            new TrackFeature.Platform(
                e.get(M_PLATFORM), TrackFeature.Side.values()[e.get(Q_PLATFORM)]));
  }

  /** Packet 39. */
  static Profile.Update<TrackFeature> tractionChange(Packet packet, Location origin) {
    return point(
        origin.plus(packet.metres(D_TRACTION)),
        new TrackFeature.Traction(TractionSystem.in(packet)));
  }

  /** Packet 40. */
  static Profile.Update<TrackFeature> currentChange(Packet packet, Location origin) {
    return point(
        origin.plus(packet.metres(D_CURRENT)),
        new TrackFeature.Current(packet.quantity(M_CURRENT)));
  }

  private static Profile.Update<TrackFeature> point(Location at, TrackFeature feature) {
    return new Profile.Update<>(at, List.of(new Segment<>(at, at, feature)));
  }

  /** Packet 71; true where the rail is slippery. */
  static Profile.Update<Boolean> adhesion(Packet packet, Location origin) {
    return stretches(packet, origin, D_ADHESION, L_ADHESION, element -> !element.flag(M_ADHESION));
  }

  /** Packet 65. */
  static TemporaryRestriction temporaryRestriction(Packet packet, Location origin) {
    Location from = origin.plus(packet.metres(D_TSR));
    Location to = from.plus(packet.metres(L_TSR));
    return new TemporaryRestriction(
        packet.get(NID_TSR), from, to, packet.mps(V_TSR), trainLengthDelay(packet));
  }

  /** Packet 88; empty if the crossing is protected. */
  static Optional<LevelCrossing> levelCrossing(Packet packet, Location origin) {
    if (!packet.flag(Q_LXSTATUS)) {
      return Optional.empty();
    }
    Location start = origin.plus(packet.metres(D_LX));
    return Optional.of(
        new LevelCrossing(
            packet.get(NID_LX),
            start,
            start.plus(packet.metres(L_LX)),
            packet.mps(V_LX),
            packet.flag(Q_STOPLX)
                ? OptionalDouble.of(packet.metres(L_STOPLX))
                : OptionalDouble.empty(),
            Optional.empty()));
  }

  /** Uphill is positive (3.11.12.3). */
  static double permille(Fields fields, Variable gradient) {
    return (fields.flag(Q_GDIR) ? 1 : -1) * fields.quantity(gradient);
  }

  private static boolean trainLengthDelay(Fields fields) {
    return !fields.flag(Q_FRONT);
  }

  private static StaticSpeed staticSpeed(Fields element) {
    Map<Integer, Double> byCantDeficiency = new HashMap<>();
    List<StaticSpeed.OtherSpeed> others = new ArrayList<>();
    for (Fields specific : element.iterations(V_DIFF)) {
      double speedMps = specific.mps(V_DIFF);
      if (specific.has(NC_CDDIFF)) {
        byCantDeficiency.merge(specific.get(NC_CDDIFF), speedMps, Math::min);
      } else {
        boolean replaces = specific.get(Q_DIFF) == 1;
        others.add(new StaticSpeed.OtherSpeed(specific.get(NC_DIFF), replaces, speedMps));
      }
    }
    return new StaticSpeed(
        element.mps(V_STATIC),
        trainLengthDelay(element),
        Map.copyOf(byCantDeficiency),
        List.copyOf(others));
  }

  private static AxleLoadSpeed axleLoad(Fields element) {
    Map<Integer, Double> speeds = new HashMap<>();
    for (Fields limit : element.iterations(V_AXLELOAD)) {
      speeds.merge(limit.get(M_AXLELOADCAT), limit.mps(V_AXLELOAD), Math::min);
    }
    return new AxleLoadSpeed(trainLengthDelay(element), Map.copyOf(speeds));
  }

  /** 3.6.3.2.2: each value holds up to the next; a special {@code end} value closes the profile. */
  private static <T> Profile.Update<T> continuous(
      Packet packet, Location origin, Variable distance, Variable end, Function<Fields, T> value) {
    List<Fields> elements = packet.sequence(distance);
    Location start = origin.plus(packet.metres(distance));
    List<Segment<T>> segments = new ArrayList<>();
    Location from = start;
    for (int i = 0; i < elements.size() && !elements.get(i).isSpecial(end); i++) {
      boolean last = i + 1 == elements.size();
      Location to =
          from.plus(last ? Double.POSITIVE_INFINITY : elements.get(i + 1).metres(distance));
      segments.add(new Segment<>(from, to, value.apply(elements.get(i))));
      from = to;
    }
    return new Profile.Update<>(start, segments);
  }

  /** 3.6.3.2.4, or a return to the initial state (3.7.3.2). */
  private static <T> Profile.Update<T> stretches(
      Packet packet,
      Location origin,
      Variable distance,
      Variable length,
      Function<Fields, T> value) {
    if (packet.flag(Q_TRACKINIT)) {
      return new Profile.Update<>(origin.plus(packet.metres(D_TRACKINIT)), List.of());
    }
    List<Segment<T>> segments = new ArrayList<>();
    Location from = origin;
    for (Fields element : packet.sequence(distance)) {
      from = from.plus(element.metres(distance));
      segments.add(new Segment<>(from, from.plus(element.metres(length)), value.apply(element)));
    }
    return new Profile.Update<>(segments.get(0).from(), segments);
  }
}
