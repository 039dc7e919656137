package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_DOUBTUNDER;
import static lineside.etcs.language.Variable.L_TRAININT;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_PRVLRBG;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DIRTRAIN;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_LENGTH;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.V_TRAIN;

import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.TrainPosition;
import lineside.etcs.obu.internal.position.Bearing;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/**
 * The content of packets 0 and 1 (3.6.5.1.2).
 *
 * @param bearing for an LRBG without a co-ordinate system, if the group before it gives one
 *     (3.4.2.3.3.2)
 * @param speedMps negative while the train moves against its orientation
 */
public record PositionReport(
    Optional<TrainPosition> position,
    Optional<Bearing> bearing,
    double speedMps,
    TrainIntegrity.State integrity,
    OptionalDouble safeLengthM,
    Mode mode,
    Level level,
    int nidNtc) {
  /** NID_LRBG of a train that does not know where it is. */
  public static final int UNKNOWN_GROUP = 0xFFFFFF;

  private static final int UNKNOWN_DISTANCE = 32767;
  private static final int UNKNOWN_SIDE = 2;

  /** Packet 0, or packet 1 where the LRBG has no co-ordinate system (3.4.2.3.3.1). */
  @SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
  public Packet packet() {
    Values values =
        new Values()
            .set(V_TRAIN, TrainPackets.speedSteps(speedMps))
            .set(M_MODE, mode.code())
            .set(M_LEVEL, level.ordinal());
    if (level == Level.NTC) {
      values.set(NID_NTC, nidNtc);
    }
    // A length that L_TRAININT cannot hold is not cut short: the RBC would free occupied track.
    double lengthM = Math.ceil(safeLengthM.orElse(0) - 1e-6);
    boolean fits = lengthM >= 0 && lengthM <= UNKNOWN_DISTANCE;
    values.set(Q_LENGTH, (fits ? integrity : TrainIntegrity.State.UNKNOWN).ordinal());
    if (fits && safeLengthM.isPresent()) {
      values.set(L_TRAININT, (long) lengthM);
    }
    setDistances(values);
    Optional<Orientation> own = position.flatMap(TrainPosition::orientation);
    Optional<Orientation> faces = own.or(() -> bearing.map(Bearing::orientation));
    values
        .set(Q_DIRLRBG, side(faces, false))
        .set(Q_DLRBG, side(faces, position.filter(p -> p.distanceM() < 0).isPresent()))
        .set(Q_DIRTRAIN, side(faces, speedMps < 0));
    if (position.isEmpty() || own.isPresent()) {
      return Packet.toTrack(0, values);
    }
    return Packet.toTrack(
        1, values.set(NID_PRVLRBG, bearing.map(b -> b.previous().raw()).orElse(UNKNOWN_GROUP)));
  }

  /** Rounds so that the reported interval holds the true one. */
  private void setDistances(Values values) {
    TrainPosition at = position.orElse(null);
    if (at == null) { // 3.6.2.2.2.1
      values
          .set(NID_LRBG, UNKNOWN_GROUP)
          .set(D_LRBG, UNKNOWN_DISTANCE)
          .set(L_DOUBTOVER, UNKNOWN_DISTANCE)
          .set(L_DOUBTUNDER, UNKNOWN_DISTANCE);
      return;
    }
    double farthestM =
        Math.max(Math.abs(at.distanceM()), Math.max(at.doubtOverM(), at.doubtUnderM()));
    int stepM = farthestM < UNKNOWN_DISTANCE - 2 ? 1 : 10;
    double roundedM = Math.rint(at.distanceM() / stepM) * stepM;
    double shiftM = roundedM - at.distanceM();
    values
        .set(Q_SCALE, stepM == 1 ? 1 : 2)
        .set(NID_LRBG, at.lrbg().raw())
        .set(D_LRBG, steps(Math.abs(roundedM), stepM))
        .set(L_DOUBTOVER, steps(at.doubtOverM() + shiftM, stepM))
        .set(L_DOUBTUNDER, steps(at.doubtUnderM() - shiftM, stepM));
  }

  private static long steps(double distanceM, int stepM) {
    return (long) Math.max(0, Math.min(UNKNOWN_DISTANCE, Math.ceil(distanceM / stepM - 1e-6)));
  }

  private static int side(Optional<Orientation> faces, boolean opposite) {
    return faces.map(o -> (o == Orientation.NOMINAL) != opposite ? 1 : 0).orElse(UNKNOWN_SIDE);
  }
}
