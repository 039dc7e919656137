package lineside.etcs.language;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.D_TSR;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_DOUBTUNDER;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_TSR;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_MESSAGE;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.N_ITER;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DIRTRAIN;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_LENGTH;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_TRAIN;
import static lineside.etcs.language.Variable.V_TSR;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small pieces of a level 1 line. */
public final class Samples {
  public static final GroupId HOME_SIGNAL = new GroupId(1, 7);

  private Samples() {}

  public static Values restriction(int identity) {
    return new Values()
        .set(NID_TSR, identity)
        .metres(D_TSR, 1200)
        .metres(L_TSR, 350)
        .set(Q_FRONT, 0)
        .kmh(V_TSR, 60);
  }

  public static Values authority(double lengthM) {
    return new Values()
        .kmh(V_MAIN, 160)
        .kmh(V_EMA, 0)
        .seconds(T_EMA, Double.POSITIVE_INFINITY)
        .metres(L_ENDSECTION, lengthM);
  }

  public static Telegram telegram(Packet... packets) {
    return Telegram.builder(HOME_SIGNAL).add(packets).build();
  }

  public static Packet positionReport(int mode) {
    return Packet.toTrack(
        0,
        new Values()
            .set(NID_LRBG, HOME_SIGNAL.raw())
            .metres(D_LRBG, 40)
            .set(Q_DIRLRBG, 1)
            .set(Q_DLRBG, 1)
            .metres(L_DOUBTOVER, 7)
            .metres(L_DOUBTUNDER, 7)
            .set(Q_LENGTH, 0)
            .kmh(V_TRAIN, 0)
            .set(Q_DIRTRAIN, 1)
            .set(M_MODE, mode)
            .set(M_LEVEL, 3));
  }

  public static Values fromRbc() {
    return new Values().set(T_TRAIN, 1000).set(NID_LRBG, HOME_SIGNAL.raw());
  }

  public static Values fromTrain() {
    return new Values().set(T_TRAIN, 1000).set(NID_ENGINE, 42);
  }

  /** The bits with a number written over some of them. */
  public static Bits overwritten(Bits bits, int at, int width, long value) {
    return Bits.writer()
        .add(bits.slice(0, at))
        .add(value, width)
        .add(bits.slice(at + width, bits.length()))
        .toBits();
  }

  public static Bits randomBits(Random random, int length) {
    byte[] bytes = new byte[length / 8 + 1];
    random.nextBytes(bytes);
    return Bits.ofBytes(bytes).slice(0, length);
  }

  /** A packet of random values that are not spare. */
  public static Packet randomPacket(Flow flow, int number, SystemVersion version, Random random) {
    PacketType type = PacketType.of(flow, number, version);
    Fields fields = Walk.of(type.layout(), randomSource(number, version, random), version);
    return Packet.of(
        flow, version, fields.flat(), randomBits(random, type.open() ? random.nextInt(30) : 0));
  }

  public static List<Integer> packetNumbers(Flow flow, SystemVersion version) {
    return IntStream.range(0, 255)
        .filter(n -> PacketType.find(flow, n, version).isPresent())
        .boxed()
        .toList();
  }

  static Source randomSource(int number, SystemVersion version, Random random) {
    return (variable, width) -> {
      if (variable == NID_PACKET || variable == NID_MESSAGE) {
        return number;
      }
      if (variable == N_ITER) {
        return random.nextInt(4);
      }
      while (true) {
        // Small values come often, so that every qualifier opens its branch.
        long value = random.nextLong() >>> (Long.SIZE - 1 - random.nextInt(width));
        if (!variable.isSpare(value, version)) {
          return value;
        }
      }
    };
  }
}
