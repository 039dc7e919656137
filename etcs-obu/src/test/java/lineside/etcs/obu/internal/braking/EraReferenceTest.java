package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.SpecialBrake.Influence;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.files.Node;
import lineside.testkit.SharedData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

/** The values of the ERA braking curve tool, for 14 trains. */
class EraReferenceTest {
  private static final double DISTANCE_TOLERANCE_M = 0.25;
  private static final double DECELERATION_TOLERANCE_MPS2 = 0.001;

  @Test
  @Subset026({
    "3.13.3.3.1.1",
    "3.13.3.3.2.1",
    "3.13.3.3.3.1",
    "3.13.3.4.2.1",
    "3.13.3.4.3.1",
    "3.13.6.2.1.1",
    "3.13.6.2.2.1",
    "3.13.8.1.2"
  })
  void everyValueIsWithinItsTolerance() throws IOException {
    Path file = SharedData.path("data/etcs/braking-curves/scenarios.jsonl");
    Map<String, Scenario> scenarios = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      Node json = Node.json(file, line);
      scenarios.put(json.get("id").text(), new Scenario(json));
    }
    List<String> rows = Files.readAllLines(file.resolveSibling("points.csv"));
    List<String> misses = new ArrayList<>();
    double worstM = 0;
    double worstMps2 = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Scenario scenario = Objects.requireNonNull(scenarios.get(cells[0]));
      double actual = scenario.value(cells[1], mps(Double.parseDouble(cells[2])), cells[3]);
      double error = Math.abs(actual - Double.parseDouble(cells[4]));
      boolean deceleration = cells[1].startsWith("A_");
      if (!(error <= (deceleration ? DECELERATION_TOLERANCE_MPS2 : DISTANCE_TOLERANCE_M))) {
        misses.add(row + " but got " + actual);
      }
      worstM = Math.max(worstM, deceleration ? 0 : error);
      worstMps2 = Math.max(worstMps2, deceleration ? error : 0);
    }
    System.out.printf(Locale.ROOT, "ERA values: worst %.3f m, %.5f m/s2%n", worstM, worstMps2);

    assertThat(rows).hasSize(1 + 3137);
    assertThat(misses).isEmpty();
  }

  private static final class Scenario {
    private final TrainData train;
    private final Decelerations decelerations;
    private final TargetCurves curves;
    private final double lineSpeedMps;

    Scenario(Node json) {
      train = train(json.get("train"));
      var model =
          new BrakeModel(
              train, national(json.get("national_values")), Trains.using(SpecialBrake.values()));
      decelerations = new Decelerations(model, track(json.get("gradients_m_permille").items()));
      double targetM = json.get("target").get("location_m").number();
      curves = decelerations.curvesTo(new Target(TargetKind.SPEED_DECREASE, targetM, 0));
      lineSpeedMps = mps(json.get("line_speed_kmh").number());
    }

    double value(String quantity, double speedMps, String toTargetM) {
      double targetM = curves.target().locationM();
      // The tool counts the speed at a step's limit to the step above; 3.13.2.2.3.1.3 does not.
      double justAbove = Math.nextUp(speedMps);
      Limits limits = curves.limits(Motion.exact(speedMps), 1);
      // It draws these two no higher than the line speed, and Permitted no further than the target.
      double drawnMps = Math.min(speedMps, lineSpeedMps);
      Limits drawn = curves.limits(Motion.exact(drawnMps), 1);
      return switch (quantity) {
        case "A_safe" -> decelerations.safeMps2(justAbove, targetM - Double.parseDouble(toTargetM));
        case "A_brake_emergency" ->
            ConversionModel.emergencyDeceleration(percentage()).at(justAbove);
        case "A_brake_service" -> ConversionModel.serviceDeceleration(percentage()).at(justAbove);
        case "EBD" -> targetM - curves.decelerationCurveM(speedMps);
        case "EBI" -> targetM - limits.emergencyBrakeM();
        case "SBI2" -> targetM - limits.serviceBrakeM();
        case "Warning" -> targetM - limits.warningM();
        case "Permitted" -> Math.max(0, targetM - drawn.permittedM());
        // Its Indication predates 3.6.0, which added T_driver (3.13.9.3.6.2).
        case "Indication" -> targetM - drawn.indicationM() - 4 * drawnMps;
        default -> throw new IllegalArgumentException(quantity);
      };
    }

    private double percentage() {
      return train.brakes().percentage().orElseThrow();
    }
  }

  private static TrainData train(Node json) {
    BrakePosition position =
        switch (json.get("BrakePosition").text()) {
          case "FreightTrainInG" -> BrakePosition.FREIGHT_G;
          case "FreightTrainInP" -> BrakePosition.FREIGHT_P;
          default -> BrakePosition.PASSENGER_P;
        };
    TrainData.Builder train =
        TrainData.PASSENGER.toBuilder()
            .lengthM(json.get("TrainLength").number())
            .maxSpeedMps(mps(json.get("MaximumSpeed").number()))
            .tractionCutOffS(json.get("TractionModel").get("Constant").number())
            .equipment(
                new Equipment(
                    json.get("SBCommandIsImplemented").bool(false),
                    json.get("TractionCutOffInterfaceIsImplemented").bool(false),
                    Optional.empty(),
                    Map.of(
                        SpecialBrake.REGENERATIVE, Influence.BOTH,
                        SpecialBrake.EDDY_CURRENT, Influence.BOTH,
                        SpecialBrake.MAGNETIC_SHOE, Influence.EMERGENCY),
                    true))
            .brakes(
                json.has("BrakePercentage")
                    ? Brakes.lambda(position, json.get("BrakePercentage").number())
                    : Brakes.gamma(position, models(json)));
    if (json.has("M_rotating_nom")) {
      train.rotatingMassPercent(json.get("M_rotating_nom").number());
    }
    return train.build();
  }

  /** The source has no model without special brakes; its weakest stands in. */
  private static BrakingModels models(Node json) {
    return new BrakingModels(
        ByCombination.always(emergency(json, "Regenerative"))
            .with(
                Set.of(
                    SpecialBrake.EDDY_CURRENT,
                    SpecialBrake.MAGNETIC_SHOE,
                    SpecialBrake.REGENERATIVE),
                emergency(json, "EddyCurrent_Magnetic_Regenerative")),
        ByCombination.always(service(json, "Regenerative"))
            .with(
                Set.of(SpecialBrake.EDDY_CURRENT, SpecialBrake.REGENERATIVE),
                service(json, "EddyCurrent_Regenerative")));
  }

  private static EmergencyBrake emergency(Node json, String brakes) {
    return EmergencyBrake.of(
        StepFunction.constant(
            json.get("EBModels.ModelSet." + brakes + ".Val0").get("Acceleration").number()),
        json.get("EBModels.Kdry_rstValuesSet." + brakes + ".Cl__99_9999999").get("CF0").number(),
        json.get("EBModels.Kwet_rstValuesSet." + brakes).get("CF0").number(),
        json.get("T_brake_emergency." + brakes).number());
  }

  private static ServiceBrake service(Node json, String brakes) {
    return Trains.service(
        json.get("SBModels.ModelSet." + brakes + ".Val0").get("Acceleration").number(),
        json.get("T_brake_service." + brakes).number());
  }

  private static BrakingValues national(Node json) {
    StepFunction passenger = factor(json, "KvInt_PassengerTrain", "ValueA", 0.7);
    return new BrakingValues(
        Trains.EXACT_SPEED.permissions(),
        Adhesion.DEFAULT,
        new CorrectionFactors(
            factor(json, "KvInt_FreightTrain", "Value", 0.7),
            new CorrectionFactors.Passenger(
                passenger, 1, factor(json, "KvInt_PassengerTrain", "ValueB", 0.7), 1.3),
            factor(json, "KrInt", "Value", 0.9),
            json.get("IntegratedCorrectionFactorForBrakeBuildUpTime").number(1.1)));
  }

  private static StepFunction factor(Node json, String name, String key, double otherwise) {
    return StepFunction.constant(
        json.get("IntegratedCorrectionFactor" + name + ".Val0").get(key).number(otherwise));
  }

  private static TrackProfile track(List<Node> changes) {
    List<Gradient> gradients = new ArrayList<>();
    double toM = Double.POSITIVE_INFINITY;
    for (int i = changes.size() - 1; i >= 0; i--) {
      List<Node> change = changes.get(i).items();
      gradients.add(new Gradient(change.get(0).number(), toM, change.get(1).number()));
      toM = change.get(0).number();
    }
    return TrackProfile.of(gradients);
  }
}
