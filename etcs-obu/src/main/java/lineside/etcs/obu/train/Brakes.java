package lineside.etcs.obu.train;

import static lineside.etcs.obu.internal.Speed.mps;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The brake parameters of Train Data (3.18.3.2 c). A lambda train gives a percentage, a gamma train
 * its models; with both, the percentage is used where the conversion model holds (3.13.2.2.1.3).
 *
 * @param normalService without it the train has no guidance curve
 * @param serviceBuildUpS for a lambda train, a T_brake_service shorter than the reference value,
 *     where its brake system justifies one (A.3.9.6)
 */
public record Brakes(
    BrakePosition position,
    OptionalDouble percentage,
    Optional<BrakingModels> models,
    Optional<NormalServiceBrake> normalService,
    Optional<ByCombination<Double>> serviceBuildUpS) {
  public Brakes {
    // The range of A.3.11, which is wider than that of the conversion model.
    percentage.ifPresent(value -> Require.between("the brake percentage", value, 10, 250));
    Require.that(
        percentage.isPresent() || models.isPresent(),
        "a train needs a brake percentage or braking models");
    serviceBuildUpS.stream()
        .flatMap(times -> times.entries().stream())
        .forEach(entry -> Require.between("the build-up time in s", entry.value(), 0, 120));
  }

  /** The brakes of a train described by its brake percentage. */
  public static Brakes lambda(BrakePosition position, double percentage) {
    return new Brakes(
        position,
        OptionalDouble.of(percentage),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** The brakes of a train described by its models. */
  public static Brakes gamma(BrakePosition position, BrakingModels models) {
    return new Brakes(
        position, OptionalDouble.empty(), Optional.of(models), Optional.empty(), Optional.empty());
  }

  /** These brakes with a normal service brake. */
  public Brakes withNormalService(NormalServiceBrake brake) {
    return new Brakes(position, percentage, models, Optional.of(brake), serviceBuildUpS);
  }

  /** Which limit of 3.13.3.2.1 keeps the conversion model from this train, if any does. */
  Optional<String> obstacleToConversion(double lengthM, double maxSpeedMps) {
    if (percentage.orElse(0) < 30) {
      return Optional.of("for a brake percentage of 30 to 250");
    }
    if (maxSpeedMps > mps(200)) {
      return Optional.of("up to a maximum speed of 200 km/h");
    }
    if (lengthM > position.longestConvertibleM()) {
      String longest = Require.plain(position.longestConvertibleM());
      return Optional.of("up to a length of " + longest + " m in this brake position");
    }
    return Optional.empty();
  }
}
