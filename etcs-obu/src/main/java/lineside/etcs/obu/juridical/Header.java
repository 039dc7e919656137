package lineside.etcs.obu.juridical;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_DOUBTUNDER;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_SCALE;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.radio.PositionReport;
import lineside.etcs.obu.internal.radio.TrainIntegrity;

/** The variables that every message of a cycle begins with (Subset-027 4.2.3). */
final class Header {
  private static final int STANDSTILL = 1023;
  private static final int NANOS_PER_TTS = 50_000_000;

  private Header() {}

  static List<Long> of(Screen screen, int nidEngine) {
    Status status = screen.status();
    Raws raws =
        screen
            .localTime()
            .map(local -> local.withOffsetSameInstant(ZoneOffset.UTC)) // Subset-026 3.18.5.2
            .map(
                t ->
                    Raws.of(
                        t.getYear() % 100,
                        t.getMonthValue(),
                        t.getDayOfMonth(),
                        t.getHour(),
                        t.getMinute(),
                        t.getSecond(),
                        t.getNano() / NANOS_PER_TTS))
            .orElseGet(() -> Raws.of(127, 15, 0, 31, 63, 63, 31));
    Packet report =
        new PositionReport(
                status.position(),
                Optional.empty(),
                0,
                TrainIntegrity.State.UNKNOWN,
                OptionalDouble.empty(),
                status.mode(),
                status.level(),
                0)
            .packet();
    Stream.of(Q_SCALE, NID_LRBG, D_LRBG, Q_DIRLRBG, Q_DLRBG, L_DOUBTOVER, L_DOUBTUNDER)
        .forEach(v -> raws.add(report.raw(v)));
    boolean standing = new Reading(0, 0, status.speedMps(), 0, 0, 0).standstill();
    raws.add(standing ? STANDSTILL : Raws.kmh(status.speedMps()));
    String driver = screen.data().driverId().orElse("?".repeat(Layouts.DRIVER_ID_CHARACTERS));
    for (int i = 0; i < Layouts.DRIVER_ID_CHARACTERS; i++) {
      raws.add(i < driver.length() ? driver.charAt(i) : 0);
    }
    return raws.add(
            nidEngine, status.operatedVersion().raw(), report.raw(M_LEVEL), report.raw(M_MODE))
        .list();
  }
}
