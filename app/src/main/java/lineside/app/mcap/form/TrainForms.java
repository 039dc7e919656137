package lineside.app.mcap.form;

import static lineside.app.mcap.form.Values.FLAG;
import static lineside.app.mcap.form.Values.INTEGER;
import static lineside.app.mcap.form.Values.INTEGER_IF_ANY;
import static lineside.app.mcap.form.Values.NUMBER;
import static lineside.app.mcap.form.Values.NUMBER_IF_ANY;
import static lineside.app.mcap.form.Values.words;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.LoadingGauge;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.OtherCategory;
import lineside.etcs.obu.train.PressureFeedback;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;

/** The stored form of Train Data, in the units that the on-board computes in. */
final class TrainForms {
  static final Form<Set<SpecialBrake>> SPECIAL_BRAKES = Form.setOf(words(SpecialBrake.class));

  private static final Form<StepFunction> STEPS =
      Form.object(
          m ->
              steps(
                  m.of("limits", NUMBER.list(), TrainForms::limits),
                  m.of("values", NUMBER.list(), TrainForms::values)));

  private static final Form<EmergencyBrake> EMERGENCY =
      Form.object(
          m ->
              new EmergencyBrake(
                  m.of("deceleration_mps2", STEPS, EmergencyBrake::decelerationMps2),
                  m.of("dry_factors", STEPS.list(), EmergencyBrake::dryFactors),
                  m.of("wet_factor", STEPS, EmergencyBrake::wetFactor),
                  m.of("build_up_s", NUMBER, EmergencyBrake::buildUpS)));

  private static final Form<ServiceBrake> SERVICE =
      Form.object(
          m ->
              new ServiceBrake(
                  m.of("deceleration_mps2", STEPS, ServiceBrake::decelerationMps2),
                  m.of("build_up_s", NUMBER, ServiceBrake::buildUpS)));

  private static final Form<BrakingModels> MODELS =
      Form.object(
          m ->
              new BrakingModels(
                  m.of("emergency", byCombination(EMERGENCY), BrakingModels::emergency),
                  m.of("service", byCombination(SERVICE), BrakingModels::service)));

  private static final Form<NormalServiceBrake.Models> NORMAL_MODELS =
      Form.object(
          m ->
              new NormalServiceBrake.Models(
                  m.of("weak", STEPS, it -> it.weak()),
                  m.of("lower_pivot_mps2", NUMBER, it -> it.lowerPivotMps2()),
                  m.of("medium", STEPS, it -> it.medium()),
                  m.of("upper_pivot_mps2", NUMBER, it -> it.upperPivotMps2()),
                  m.of("strong", STEPS, it -> it.strong())));

  private static final Form<NormalServiceBrake> NORMAL_SERVICE =
      Form.object(
          m ->
              new NormalServiceBrake(
                  m.of("in_p", NORMAL_MODELS, NormalServiceBrake::inP),
                  m.of("in_g", NORMAL_MODELS, NormalServiceBrake::inG),
                  m.of("uphill_mps2", STEPS, NormalServiceBrake::uphillMps2),
                  m.of("downhill_mps2", STEPS, NormalServiceBrake::downhillMps2)));

  private static final Form<Brakes> BRAKES =
      Form.object(
          m ->
              new Brakes(
                  m.of("position", words(BrakePosition.class), Brakes::position),
                  m.of("percentage", NUMBER_IF_ANY, Brakes::percentage),
                  m.of("models", MODELS.optional(), Brakes::models),
                  m.of("normal_service", NORMAL_SERVICE.optional(), Brakes::normalService),
                  m.of(
                      "service_build_up_s",
                      byCombination(NUMBER).optional(),
                      Brakes::serviceBuildUpS)));

  private static final Form<PressureFeedback> FEEDBACK =
      new Kinds<PressureFeedback>()
          .add("brake_pipe", new PressureFeedback.BrakePipe())
          .add(
              "brake_cylinder",
              PressureFeedback.BrakeCylinder.class,
              m -> new PressureFeedback.BrakeCylinder(m.of("k1", NUMBER, it -> it.k1())))
          .form();

  private static final Form<Equipment> EQUIPMENT =
      Form.object(
          m ->
              new Equipment(
                  m.of("service_brake_command", FLAG, Equipment::serviceBrakeCommand),
                  m.of("traction_cut_off_command", FLAG, Equipment::tractionCutOffCommand),
                  m.of("feedback", FEEDBACK.optional(), Equipment::feedback),
                  m.of(
                      "special_brakes",
                      words(SpecialBrake.Influence.class).by(SpecialBrake.class),
                      Equipment::specialBrakes),
                  m.of("additional_brake_counts", FLAG, Equipment::additionalBrakeCounts)));

  private static final Form<TractionSystem> TRACTION =
      Form.object(
          m ->
              new TractionSystem(
                  m.of("m_voltage", INTEGER, TractionSystem::voltage),
                  m.of("nid_ctraction", INTEGER, TractionSystem::country)));

  static final Form<TrainData> TRAIN_DATA =
      Form.object(
          m ->
              new TrainData(
                  m.of("length_m", NUMBER, TrainData::lengthM),
                  m.of("max_speed_mps", NUMBER, TrainData::maxSpeedMps),
                  m.of("cant_deficiency", words(CantDeficiency.class), TrainData::cantDeficiency),
                  m.of(
                      "other_categories",
                      Form.setOf(words(OtherCategory.class)),
                      TrainData::otherCategories),
                  m.of("axle_load", words(AxleLoad.class), TrainData::axleLoad),
                  m.of("loading_gauge", words(LoadingGauge.class), TrainData::loadingGauge),
                  m.of("airtight", FLAG, TrainData::airtight),
                  m.of("brakes", BRAKES, TrainData::brakes),
                  m.of("traction_cut_off_s", NUMBER, TrainData::tractionCutOffS),
                  m.of("rotating_mass_percent", NUMBER_IF_ANY, TrainData::rotatingMassPercent),
                  m.of("equipment", EQUIPMENT, TrainData::equipment),
                  m.of("balise_antennas_m", NUMBER.by(Cab.class), TrainData::baliseAntennasM),
                  m.of("traction_systems", TRACTION.list(), TrainData::tractionSystems),
                  m.of("axles", INTEGER_IF_ANY, TrainData::axles),
                  m.of("engine_length_m", NUMBER_IF_ANY, TrainData::engineLengthM)));

  private TrainForms() {}

  private static <T> Form<ByCombination<T>> byCombination(Form<T> value) {
    Form<ByCombination.Entry<T>> entry =
        Form.object(
            m ->
                new ByCombination.Entry<>(
                    m.of("special_brakes", SPECIAL_BRAKES, it -> it.brakes()),
                    m.of("value", value, it -> it.value())));
    return entry.list().as(ByCombination::new, ByCombination::entries);
  }

  private static StepFunction steps(List<Double> limits, List<Double> values) {
    Form.expect(
        values.size() == limits.size() + 1 && limits.size() < 1000, "one value more than limits");
    StepFunction function = StepFunction.constant(values.get(0));
    for (int i = 0; i < limits.size(); i++) {
      function = function.above(limits.get(i), values.get(i + 1));
    }
    return function;
  }

  private static List<Double> limits(StepFunction function) {
    return IntStream.range(1, function.steps()).mapToObj(function::lowerLimit).toList();
  }

  private static List<Double> values(StepFunction function) {
    return IntStream.range(0, function.steps()).mapToObj(function::value).toList();
  }
}
