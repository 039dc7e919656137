package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.N_AXLE;
import static lineside.etcs.language.Variable.V_MAXTRAIN;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;

/** The packets that describe the train to trackside (7.4.3). */
@SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
public final class TrainPackets {
  static final long NO_NUMBER = 0xFFFFFFFFL;
  private static final int DIGITS = 8;
  private static final int AXLES_UNKNOWN = 1023;

  private TrainPackets() {}

  /** Packet 11. */
  public static Packet trainData(TrainData train, Set<Integer> nationalSystems) {
    Values values =
        new Values()
            .set(NC_CDTRAIN, train.cantDeficiency().ordinal())
            .set(NC_TRAIN, train.otherCategories().stream().mapToInt(c -> 1 << c.ordinal()).sum())
            .set(L_TRAIN, (long) Math.ceil(train.lengthM()))
            .set(V_MAXTRAIN, speedSteps(train.maxSpeedMps()))
            .set(M_LOADINGGAUGE, train.loadingGauge().ordinal())
            .set(M_AXLELOADCAT, train.axleLoad().ordinal())
            .set(M_AIRTIGHT, train.airtight())
            .set(N_AXLE, train.axles().orElse(AXLES_UNKNOWN));
    for (TractionSystem system : train.tractionSystems()) {
      Values supply = new Values().set(M_VOLTAGE, system.voltage());
      values.iteration(
          system.voltage() == 0 ? supply : supply.set(NID_CTRACTION, system.country()));
    }
    nationalSystems.stream()
        .sorted()
        .forEach(nid -> values.iteration(new Values().set(NID_NTC, nid)));
    return Packet.toTrack(11, values);
  }

  /** NID_OPERATIONAL; empty unless the number is one to eight digits (A.3.11). */
  public static OptionalLong encodeRunningNumber(String number) {
    return number.matches("[0-9]{1,8}")
        ? OptionalLong.of(Long.parseLong(number + "F".repeat(DIGITS - number.length()), 16))
        : OptionalLong.empty();
  }

  /** The digits of NID_OPERATIONAL. */
  public static String decodeRunningNumber(long raw) {
    return String.format(Locale.ROOT, "%08X", raw).replace("F", "");
  }

  /** Packet 5. */
  public static Packet runningNumber(long raw) {
    return Packet.toTrack(5, new Values().set(NID_OPERATIONAL, raw));
  }

  /** Packet 2. */
  static Packet supportedVersions() {
    return Packet.toTrack(
        2,
        new Values()
            .sequence(
                Stream.of(
                        SystemVersion.V2_1,
                        SystemVersion.V2_0,
                        SystemVersion.V1_1,
                        SystemVersion.V1_0)
                    .map(v -> new Values().set(M_VERSION, v.raw()))
                    .toList()));
  }

  /** Steps of 5 km/h, up to 600 km/h. */
  static long speedSteps(double speedMps) {
    return (long) Math.min(120, Speed.kmh(Math.abs(speedMps)) / 5 + 1e-6);
  }
}
