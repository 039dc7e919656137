package lineside.etcs.obu.train;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Train Data (3.18.3.2) with the on-board's fixed configuration. Start from {@link #PASSENGER} or
 * {@link #FREIGHT} and change what differs through {@link #toBuilder}.
 *
 * @param tractionCutOffS T_traction_cut_off (3.13.2.2.2.1)
 * @param rotatingMassPercent M_rotating_nom, if known (3.13.2.2.10.1)
 * @param baliseAntennasM for each cab, the distance of its balise antenna behind the front end
 * @param tractionSystems those that the engine accepts; none for one that needs no supply
 * @param axles of the engine, if known
 * @param engineLengthM of the engine or unit alone, for when another leads it (4.4.6.1.4)
 */
public record TrainData(
    double lengthM,
    double maxSpeedMps,
    CantDeficiency cantDeficiency,
    Set<OtherCategory> otherCategories,
    AxleLoad axleLoad,
    LoadingGauge loadingGauge,
    boolean airtight,
    Brakes brakes,
    double tractionCutOffS,
    OptionalDouble rotatingMassPercent,
    Equipment equipment,
    Map<Cab, Double> baliseAntennasM,
    List<TractionSystem> tractionSystems,
    OptionalInt axles,
    OptionalDouble engineLengthM) {
  /** A 200 m passenger train for 160 km/h, with a brake percentage of 150. */
  public static final TrainData PASSENGER =
      typical(200, 160, CantDeficiency.MM_130, AxleLoad.B2, BrakePosition.PASSENGER_P, 150);

  /** A 600 m freight train for 100 km/h, braked in P with a brake percentage of 80. */
  public static final TrainData FREIGHT =
      typical(600, 100, CantDeficiency.MM_100, AxleLoad.D4, BrakePosition.FREIGHT_P, 80);

  /** Refuses, with an {@link IllegalArgumentException}, a train that cannot be supervised. */
  public TrainData {
    otherCategories = Set.copyOf(otherCategories);
    baliseAntennasM = Map.copyOf(baliseAntennasM);
    tractionSystems = List.copyOf(tractionSystems);
    Require.that(tractionSystems.size() <= 31, "an engine accepts at most 31 traction systems");
    engineLengthM.ifPresent(engineM -> Require.between("the engine length in m", engineM, 1, 4095));
    axles.ifPresent(count -> Require.between("the number of axles", count, 1, 1022));
    Require.between("the train length in m", lengthM, 1, 4095); // A.3.11
    Require.between("the maximum speed in km/h", kmh(maxSpeedMps), 5, 600);
    Require.between("the traction cut-off time in s", tractionCutOffS, 0, 60);
    rotatingMassPercent.ifPresent(mass -> Require.between("the rotating mass in %", mass, 0, 100));
    for (double antennaM : baliseAntennasM.values()) {
      Require.between("the balise antenna's distance from the front in m", antennaM, 0, lengthM);
    }
    Optional<String> obstacle = brakes.obstacleToConversion(lengthM, maxSpeedMps);
    if (obstacle.isPresent() && brakes.models().isEmpty()) {
      throw new IllegalArgumentException(
          "the conversion model holds only "
              + obstacle.get()
              + " (Subset-026 3.13.3.2.1); any other train needs its own braking models");
    }
  }

  private static TrainData typical(
      double lengthM,
      double maxSpeedKmh,
      CantDeficiency cant,
      AxleLoad axleLoad,
      BrakePosition position,
      double percentage) {
    return new TrainData(
        lengthM,
        mps(maxSpeedKmh),
        cant,
        Set.of(position.category()),
        axleLoad,
        LoadingGauge.G1,
        false,
        Brakes.lambda(position, percentage),
        1,
        OptionalDouble.empty(),
        Equipment.STANDARD,
        Map.of(),
        List.of(),
        OptionalInt.empty(),
        OptionalDouble.empty());
  }

  /** Whether braking is derived from the brake percentage (3.13.3.2.1). */
  public boolean usesConversionModel() {
    return brakes.obstacleToConversion(lengthM, maxSpeedMps).isEmpty();
  }

  /** The distance of the balise antenna behind the front end; 0 where none was given. */
  public double baliseAntennaM(Cab cab) {
    return baliseAntennasM.getOrDefault(cab, 0.0);
  }

  /** A builder that starts from this train. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Changes to a train, which are checked together by {@link #build}. */
  public static final class Builder {
    private double lengthM;
    private double maxSpeedMps;
    private CantDeficiency cantDeficiency;
    private Set<OtherCategory> otherCategories;
    private AxleLoad axleLoad;
    private LoadingGauge loadingGauge;
    private boolean airtight;
    private Brakes brakes;
    private double tractionCutOffS;
    private OptionalDouble rotatingMassPercent;
    private Equipment equipment;
    private List<TractionSystem> tractionSystems;
    private OptionalInt axles;
    private OptionalDouble engineLengthM;
    private final Map<Cab, Double> baliseAntennasM = new EnumMap<>(Cab.class);

    private Builder(TrainData train) {
      lengthM = train.lengthM;
      maxSpeedMps = train.maxSpeedMps;
      cantDeficiency = train.cantDeficiency;
      otherCategories = train.otherCategories;
      axleLoad = train.axleLoad;
      loadingGauge = train.loadingGauge;
      airtight = train.airtight;
      brakes = train.brakes;
      tractionCutOffS = train.tractionCutOffS;
      rotatingMassPercent = train.rotatingMassPercent;
      equipment = train.equipment;
      tractionSystems = train.tractionSystems;
      axles = train.axles;
      engineLengthM = train.engineLengthM;
      baliseAntennasM.putAll(train.baliseAntennasM);
    }

    public Builder lengthM(double value) {
      lengthM = value;
      return this;
    }

    public Builder maxSpeedMps(double value) {
      maxSpeedMps = value;
      return this;
    }

    public Builder cantDeficiency(CantDeficiency value) {
      cantDeficiency = value;
      return this;
    }

    public Builder otherCategories(Set<OtherCategory> value) {
      otherCategories = value;
      return this;
    }

    public Builder axleLoad(AxleLoad value) {
      axleLoad = value;
      return this;
    }

    public Builder loadingGauge(LoadingGauge value) {
      loadingGauge = value;
      return this;
    }

    public Builder airtight(boolean value) {
      airtight = value;
      return this;
    }

    public Builder brakes(Brakes value) {
      brakes = value;
      return this;
    }

    /** Sets the percentage, and keeps the other brake parameters. */
    public Builder brakePercentage(double value) {
      return brakes(brakes.position(), OptionalDouble.of(value));
    }

    /** Sets the position and the train category that goes with it. */
    public Builder brakePosition(BrakePosition value) {
      return brakes(value, brakes.percentage()).otherCategories(Set.of(value.category()));
    }

    public Builder tractionCutOffS(double value) {
      tractionCutOffS = value;
      return this;
    }

    public Builder rotatingMassPercent(double value) {
      rotatingMassPercent = OptionalDouble.of(value);
      return this;
    }

    public Builder equipment(Equipment value) {
      equipment = value;
      return this;
    }

    public Builder tractionSystems(List<TractionSystem> value) {
      tractionSystems = value;
      return this;
    }

    public Builder axles(int value) {
      axles = OptionalInt.of(value);
      return this;
    }

    public Builder engineLengthM(double value) {
      engineLengthM = OptionalDouble.of(value);
      return this;
    }

    public Builder baliseAntennaM(Cab cab, double value) {
      baliseAntennasM.put(cab, value);
      return this;
    }

    private Builder brakes(BrakePosition position, OptionalDouble percentage) {
      return brakes(
          new Brakes(
              position,
              percentage,
              brakes.models(),
              brakes.normalService(),
              brakes.serviceBuildUpS()));
    }

    /** The train, or an {@link IllegalArgumentException} that says what is wrong with it. */
    public TrainData build() {
      return new TrainData(
          lengthM,
          maxSpeedMps,
          cantDeficiency,
          otherCategories,
          axleLoad,
          loadingGauge,
          airtight,
          brakes,
          tractionCutOffS,
          rotatingMassPercent,
          equipment,
          baliseAntennasM,
          tractionSystems,
          axles,
          engineLengthM);
    }
  }
}
