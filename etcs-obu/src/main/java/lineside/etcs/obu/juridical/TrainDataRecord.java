package lineside.etcs.obu.juridical;

import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.N_AXLE;
import static lineside.etcs.language.Variable.V_MAXTRAIN;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.braking.BrakeModel;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.radio.TrainPackets;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;

/** The variables of the train data message (Subset-027 4.2.4.2). */
@SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
final class TrainDataRecord {
  private static final int MAX_SECTIONS = 7;
  private static final int MASS_UNKNOWN = 16;

  /** Seconds and correction factors come in steps of 0.05. */
  private static final int STEPS_PER_UNIT = 20;

  private TrainDataRecord() {}

  static Raws of(TrainData train, Set<Integer> nationalSystems) {
    Packet reported = TrainPackets.trainData(train, nationalSystems);
    Equipment equipment = train.equipment();
    Raws raws = new Raws();
    Stream.of(V_MAXTRAIN, NC_CDTRAIN, NC_TRAIN, L_TRAIN).forEach(v -> raws.add(reported.raw(v)));
    raws.add(
        Math.round(train.tractionCutOffS() * 100),
        List.of(BrakePosition.PASSENGER_P, BrakePosition.FREIGHT_G, BrakePosition.FREIGHT_P)
            .indexOf(train.brakes().position()),
        train.rotatingMassPercent().stream()
            .mapToLong(mass -> Math.min(15, Math.round(mass)))
            .findFirst()
            .orElse(MASS_UNKNOWN));
    for (SpecialBrake brake : SpecialBrake.values()) {
      SpecialBrake.Influence influence = equipment.specialBrakes().get(brake);
      // The electro-pneumatic brake has no value for the emergency brake alone.
      raws.add(
          influence == null
              ? 0
              : influence.ordinal() + Raws.bit(brake != SpecialBrake.ELECTRO_PNEUMATIC));
    }
    raws.add(
        Raws.bit(equipment.tractionCutOffCommand()),
        Raws.bit(equipment.serviceBrakeCommand()),
        Raws.bit(equipment.feedback().isPresent()),
        Raws.bit(!train.usesConversionModel()));
    if (train.usesConversionModel()) {
      addLambda(raws, train);
    } else {
      addGamma(raws, train.brakes().models().orElseThrow());
    }
    Stream.of(M_LOADINGGAUGE, N_AXLE, M_AXLELOADCAT).forEach(v -> raws.add(reported.raw(v)));
    raws.add(train.tractionSystems().size());
    for (TractionSystem system : train.tractionSystems()) {
      raws.add(
          system.voltage() == 0 ? new long[] {0} : new long[] {system.voltage(), system.country()});
    }
    raws.add(nationalSystems.size());
    nationalSystems.stream().sorted().forEach(nid -> raws.add(nid));
    return raws.add(Raws.bit(train.airtight()));
  }

  private static void addLambda(Raws raws, TrainData train) {
    List<Set<SpecialBrake>> combinations =
        train
            .brakes()
            .serviceBuildUpS()
            .map(times -> combinations(times).toList())
            .orElse(List.of(Set.of()));
    raws.add(Math.round(train.brakes().percentage().orElseThrow()), combinations.size() - 1);
    for (Set<SpecialBrake> active : combinations) {
      BrakeModel model =
          new BrakeModel(
              train,
              NationalValues.DEFAULT.braking(),
              new BrakeStatus(active, false, OptionalDouble.empty()));
      long bits = bits(active); // the magnetic shoe brake has no bit here
      raws.add((bits & 0b11) | ((bits >> 3) << 2), steps(model.serviceBuildUpS(0)));
    }
  }

  private static void addGamma(Raws raws, BrakingModels models) {
    List<Set<SpecialBrake>> combinations =
        Stream.concat(combinations(models.emergency()), combinations(models.service()))
            .distinct()
            .toList();
    raws.add(combinations.size() - 1);
    for (Set<SpecialBrake> active : combinations) {
      EmergencyBrake emergency = models.emergency().select(active);
      StepFunction rate = emergency.decelerationMps2();
      raws.add(bits(active), steps(emergency.buildUpS()), sections(rate));
      for (int i = 0; i < sections(rate); i++) {
        double speedMps = Math.nextUp(rate.lowerLimit(i));
        addSection(raws, rate, i);
        emergency.dryFactors().forEach(factor -> raws.add(steps(factor.at(speedMps))));
        raws.add(steps(emergency.wetFactor().at(speedMps)));
      }
      ServiceBrake service = models.service().select(active);
      raws.add(steps(service.buildUpS()), sections(service.decelerationMps2()));
      for (int i = 0; i < sections(service.decelerationMps2()); i++) {
        addSection(raws, service.decelerationMps2(), i);
      }
    }
  }

  private static void addSection(Raws raws, StepFunction rate, int step) {
    raws.add(Raws.kmh(rate.lowerLimit(step)), Math.round(rate.value(step) * 100));
  }

  private static Stream<Set<SpecialBrake>> combinations(ByCombination<?> values) {
    return values.entries().stream().map(ByCombination.Entry::brakes);
  }

  private static int sections(StepFunction rate) {
    return Math.min(MAX_SECTIONS, rate.steps());
  }

  private static long bits(Set<SpecialBrake> active) {
    return active.stream().mapToLong(brake -> 1L << brake.ordinal()).sum();
  }

  private static long steps(double value) {
    return Math.round(value * STEPS_PER_UNIT);
  }
}
