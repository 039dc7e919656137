package lineside.app.curves;

import static lineside.etcs.obu.internal.Speed.kmh;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lineside.app.train.Train;
import lineside.app.train.TrainOption;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.internal.braking.BrakeModel;
import lineside.etcs.obu.internal.braking.Decelerations;
import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code lineside etcs curves}. */
@Command(
    name = "curves",
    sortOptions = false,
    description = {
      "Print a train's braking curves and supervision limits as CSV: metres in rear of a supervised"
          + " location, for every 5 km/h, under the default national values.",
      "Options change the train that --train names."
    },
    footer = {
      "%nExample:",
      "  lineside etcs curves --brake-percentage 120 --length 400 \\",
      "      --brake-position passenger-p --gradient -10 --plot curves.svg"
    })
public final class CurvesCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private TrainOption trainOption;

  @Option(names = "--brake-percentage", paramLabel = "N", description = "30 to 250.")
  private @Nullable Double percentage;

  @Option(names = "--length", paramLabel = "M", description = "The train's length in metres.")
  private @Nullable Double lengthM;

  @Option(
      names = "--brake-position",
      paramLabel = "POSITION",
      converter = PositionName.class,
      description = "passenger-p, freight-p or freight-g.")
  private @Nullable BrakePosition position;

  @Option(names = "--max-speed", paramLabel = "KMH", description = "The train's maximum speed.")
  private @Nullable Double maxKmh;

  @Option(names = "--gradient", paramLabel = "PERMILLE", description = "Negative is downhill.")
  private double permille;

  @Option(
      names = "--target-speed",
      paramLabel = "KMH",
      description = "Brake to a speed restriction instead of to a stop.")
  private int targetKmh;

  @Option(names = "--slippery", description = "Reduced adhesion.")
  private boolean slippery;

  @Option(names = "--special-brakes", description = "Every special brake of the train is active.")
  private boolean specialBrakes;

  @Option(names = "--guidance", description = "Allow the guidance curve (Q_NVGUIPERM).")
  private boolean guidance;

  @Option(
      names = "--exact-speed",
      description = "Add no margin for the speed measurement (Q_NVINHSMICPERM).")
  private boolean exactSpeed;

  @Option(names = "--kv", paramLabel = "FACTOR", description = "Kv_int in place of 0.7.")
  private double kv = CorrectionFactors.DEFAULT.freight().value(0);

  @Option(names = "--kr", paramLabel = "FACTOR", description = "Kr_int in place of 0.9.")
  private double kr = CorrectionFactors.DEFAULT.length().value(0);

  @Option(names = "--kt", paramLabel = "FACTOR", description = "Kt_int in place of 1.1.")
  private double kt = CorrectionFactors.DEFAULT.buildUp();

  @Option(names = "--out", paramLabel = "CSV", description = "Write the table to this file.")
  private @Nullable Path out;

  @Option(names = "--plot", paramLabel = "SVG", description = "Also draw the curves.")
  private @Nullable Path plot;

  static final class PositionName implements ITypeConverter<BrakePosition> {
    @Override
    public BrakePosition convert(String word) {
      return Stream.of(BrakePosition.values())
          .filter(position -> of(position).equalsIgnoreCase(word.replace('_', '-')))
          .findAny()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "expected passenger-p, freight-p or freight-g, not " + word));
    }

    static String of(BrakePosition position) {
      return position.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Override
  public void run() {
    Train chosen = trainOption.load();
    TrainData train = changed(chosen.data());
    int topKmh = (int) Math.round(kmh(train.maxSpeedMps()));
    // The ranges are those of G_A and of the factors in packet 3.
    require(Math.abs(permille) <= 254, "--gradient must be from -254 to 254 per mille");
    require(kv >= 0.02 && kv <= 2.54, "--kv must be from 0.02 to 2.54");
    require(kr >= 0.05 && kr <= 1.55, "--kr must be from 0.05 to 1.55");
    require(kt >= 0 && kt <= 1.55, "--kt must be from 0 to 1.55");
    require(
        targetKmh >= 0 && targetKmh < topKmh && targetKmh % 5 == 0,
        "--target-speed must be a multiple of 5 below the train's " + topKmh + " km/h");
    require(
        percentage == null || train.usesConversionModel(),
        "--brake-percentage would have no effect: the conversion model does not hold for this train");
    require(
        !guidance || train.brakes().normalService().isPresent(),
        "--guidance needs a train file with brakes.normal_service");
    require(
        plot == null || plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg"),
        "--plot draws SVG; give a name that ends in .svg");

    CurveTable table = new CurveTable(decelerations(train), targetKmh, topKmh);
    OptionalInt unbrakeable = table.firstUnbrakeableKmh();
    require(
        unbrakeable.isEmpty(),
        "on this gradient the brakes cannot slow the train from "
            + unbrakeable.orElse(0)
            + " km/h; give stronger brakes, a lower --max-speed or an easier --gradient");
    if (plot != null) {
      AtomicFile.write(plot, CurvePlot.svg(table, title(), describe(chosen.name(), train)));
    }
    if (out == null) {
      spec.commandLine().getOut().print(table.csv());
    } else {
      AtomicFile.write(out, table.csv());
    }
  }

  private TrainData changed(TrainData train) {
    TrainData.Builder changed = train.toBuilder();
    try {
      Optional.ofNullable(percentage).ifPresent(changed::brakePercentage);
      Optional.ofNullable(lengthM).ifPresent(changed::lengthM);
      Optional.ofNullable(position).ifPresent(changed::brakePosition);
      Optional.ofNullable(maxKmh).map(Speed::mps).ifPresent(changed::maxSpeedMps);
      return changed.build();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private Decelerations decelerations(TrainData train) {
    StepFunction bySpeed = StepFunction.constant(kv);
    var factors =
        new CorrectionFactors(
            bySpeed,
            new CorrectionFactors.Passenger(bySpeed, 0, bySpeed, 0),
            StepFunction.constant(kr),
            kt);
    BrakingValues national =
        new BrakingValues(BrakingValues.DEFAULT.permissions(), Adhesion.DEFAULT, factors)
            .with(Permission.GUIDANCE_CURVE, guidance)
            .with(Permission.IGNORE_SPEED_INACCURACY, exactSpeed);
    BrakeStatus status =
        specialBrakes
            ? new BrakeStatus(EnumSet.allOf(SpecialBrake.class), true, OptionalDouble.empty())
            : BrakeStatus.NONE;
    return new Decelerations(
        new BrakeModel(train, national, status),
        TrackProfile.sloping(permille).withSlipperyRail(slippery));
  }

  private String title() {
    return "Braking to " + (targetKmh == 0 ? "a stop" : targetKmh + " km/h");
  }

  private String describe(String name, TrainData train) {
    String brakes =
        train.usesConversionModel()
            ? String.format(
                Locale.ROOT,
                "brake percentage %.0f (Kv %s, Kr %s, Kt %s)",
                train.brakes().percentage().orElseThrow(),
                kv,
                kr,
                kt)
            : "own braking models" + (specialBrakes ? " with special brakes" : "");
    return String.format(
        Locale.ROOT,
        "%s: %.0f m, %s, %s, gradient %s ‰%s",
        name,
        train.lengthM(),
        PositionName.of(train.brakes().position()),
        brakes,
        permille,
        slippery ? ", slippery" : "");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new BadInputException(problem);
    }
  }
}
