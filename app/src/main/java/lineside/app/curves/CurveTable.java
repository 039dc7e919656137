package lineside.app.curves;

import static lineside.etcs.obu.internal.Speed.mps;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.etcs.obu.internal.braking.Decelerations;
import lineside.etcs.obu.internal.braking.Limits;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.TargetCurves;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.files.CsvWriter;

/** The curves to one target, as distances in rear of it. */
final class CurveTable {
  private static final int ROW_KMH = 5;

  private final TargetCurves emergency;
  private final Optional<TargetCurves> service;
  private final int targetKmh;
  private final int maxKmh;

  /** With a target speed of 0, the SvL and the EOA both lie at the target. */
  CurveTable(Decelerations decelerations, int targetKmh, int maxKmh) {
    this.targetKmh = targetKmh;
    this.maxKmh = maxKmh;
    TargetKind kind = targetKmh == 0 ? TargetKind.SUPERVISED_LOCATION : TargetKind.SPEED_DECREASE;
    emergency = decelerations.curvesTo(new Target(kind, 0, mps(targetKmh)));
    service =
        targetKmh == 0
            ? Optional.of(decelerations.curvesTo(new Target(TargetKind.END_OF_AUTHORITY, 0, 0)))
            : Optional.empty();
  }

  int targetKmh() {
    return targetKmh;
  }

  int maxKmh() {
    return maxKmh;
  }

  /** The distances at a speed, of the curves that this target has; infinite if braking fails. */
  Map<Curve, Double> at(double speedKmh) {
    double speedMps = mps(speedKmh);
    Motion motion = Motion.presumed(speedMps);
    Limits limits = emergency.limits(motion, 1);
    Map<Curve, Double> row = new EnumMap<>(Curve.class);
    row.put(Curve.EBD, -emergency.decelerationCurveM(speedMps));
    row.put(Curve.EBI, -limits.emergencyBrakeM());
    row.put(Curve.SBI2, -limits.serviceBrakeM());
    row.put(Curve.WARNING, -limits.warningM());
    row.put(Curve.PERMITTED, -limits.permittedM());
    row.put(Curve.INDICATION, -limits.indicationM());
    service.ifPresent(
        eoa -> {
          row.put(Curve.SBD, -eoa.decelerationCurveM(speedMps));
          row.put(Curve.SBI1, -eoa.limits(motion, 1).serviceBrakeM());
        });
    emergency.guidanceCurveM(speedMps).ifPresent(atM -> row.put(Curve.GUI, -atM));
    return row;
  }

  /** The lowest speed of the table for which some curve does not exist. */
  OptionalInt firstUnbrakeableKmh() {
    return speeds()
        .filter(speed -> !at(speed).values().stream().allMatch(Double::isFinite))
        .findFirst();
  }

  String csv() {
    var text = new StringBuilder();
    var csv = new CsvWriter(text, line("speed_kmh", Curve::column));
    speeds()
        .forEach(
            speed -> {
              Map<Curve, Double> row = at(speed);
              csv.row(
                  (Object[])
                      line(
                          Integer.toString(speed),
                          curve -> CsvWriter.fixed(row.getOrDefault(curve, Double.NaN), 2)));
            });
    return text.toString();
  }

  private IntStream speeds() {
    return IntStream.iterate(targetKmh, speed -> speed <= maxKmh, speed -> speed + ROW_KMH);
  }

  private static String[] line(String first, Function<Curve, String> cell) {
    return Stream.concat(Stream.of(first), Stream.of(Curve.values()).map(cell))
        .toArray(String[]::new);
  }
}
