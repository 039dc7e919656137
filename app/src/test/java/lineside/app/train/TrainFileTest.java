package lineside.app.train;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;
import lineside.files.BadInputException;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainFileTest {
  private static final String GAMMA =
      "length_m: 100|max_speed_kmh: 100|brakes:|  position: passenger-p|  service: {deceleration_mps2: 1, build_up_s: 2}|  emergency: ";

  @TempDir Path folder;

  private Train read(String yaml) throws IOException {
    return TrainFile.read(Files.writeString(folder.resolve("train.yaml"), yaml.replace('|', '\n')));
  }

  private static String documented(int example) throws IOException {
    String page = Files.readString(SharedData.checkout().resolve("docs/train-file.md"));
    return Pattern.compile("```yaml(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .toList()
        .get(example)
        .group(1);
  }

  @Test
  void anEngineStatesItsSuppliesAndAxles() throws IOException {
    TrainData train =
        read("base: freight|axles: 6|engine_length_m: 19|traction_systems:|- {voltage: 15 kV, nid_ctraction: 33}"
                + "|- {voltage: '1,5kv', nid_ctraction: 8}|- {voltage: none}")
            .data();
    assertThat(train.axles()).hasValue(6);
    assertThat(train.engineLengthM()).hasValue(19);
    assertThat(train.tractionSystems())
        .containsExactly(
            new TractionSystem(2, 33), new TractionSystem(4, 8), new TractionSystem(0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{voltage: 11 kV, nid_ctraction: 1}; expected 25 kV",
        "{voltage: 25 kV}; nid_ctraction",
        "{voltage: none, nid_ctraction: 1}; leave it out"
      })
  void aSupplyThatTrainDataCannotHoldIsRefused(String system, String message) {
    assertThatThrownBy(() -> read("base: freight|traction_systems: [" + system + "]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBaseSuppliesAllButTheSensorPositions() throws IOException {
    Train train = read(documented(0));

    assertThat(train.data())
        .isEqualTo(TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 6).build());
    assertThat(train.mounting(Cab.A)).isEqualTo(new Mounting(1.2, 4.5, 6));
    assertThat(train.mounting(Cab.B)).isEqualTo(Mounting.AT_FRONT);
    assertThat(train.mountingGiven()).isTrue();
  }

  @Test
  void whatALambdaTrainLeavesOutIsTakenAtItsMostRestrictive() throws IOException {
    Train train = read(documented(1));

    assertThat(train.name()).isEqualTo("Grain train");
    assertThat(train.data().brakes()).isEqualTo(Brakes.lambda(BrakePosition.FREIGHT_G, 75));
    assertThat(train.data().otherCategories()).containsExactly(OtherCategory.FREIGHT_G);
    assertThat(train.data().cantDeficiency()).isEqualTo(CantDeficiency.MM_80);
    assertThat(train.data().axleLoad()).isEqualTo(AxleLoad.D4);
    assertThat(train.mountingGiven()).isFalse();
  }

  @Test
  void aGammaTrainHasAModelForEachCombinationOfBrakes() throws IOException {
    TrainData train = read(documented(2)).data();
    BrakingModels models = train.brakes().models().orElseThrow();
    EmergencyBrake plain = models.emergency().select(Set.of());

    assertThat(plain.decelerationMps2()).isEqualTo(StepFunction.constant(1.1).above(mps(160), 0.9));
    assertThat(plain.dryFactors().stream().map(factor -> factor.at(0)))
        .containsExactly(0.92, 0.92, 0.92, 0.92, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8);
    assertThat(models.service().select(Set.of(SpecialBrake.REGENERATIVE)).buildUpS()).isEqualTo(2);
    assertThat(train.equipment().feedback()).contains(new PressureFeedback.BrakePipe());
    assertThat(train.rotatingMassPercent()).hasValue(8);
  }

  @Test
  void modelsAreNotOverriddenByThePercentageOfTheBase() throws IOException {
    Train train =
        read(
            "base: freight|" + GAMMA + "{deceleration_mps2: 0.4, build_up_s: 9, kdry: 1, kwet: 1}");

    assertThat(train.data().usesConversionModel()).isFalse();
  }

  @Test
  void theRarerKeysAreReadToo() throws IOException {
    TrainData train =
        read("""
            base: freight
            categories: [freight-p, freight-g]
            loading_gauge: gc
            airtight: yes
            equipment: {service_brake_command: false, feedback: brake-cylinder, k1: 2.5}
            brakes:
              service_build_up: {build_up_s: 5}
              normal_service:
                in_g: {weak_mps2: 0.2, a_sb01_mps2: 0.5, medium_mps2: 0.3, a_sb12_mps2: 0.8, strong_mps2: 0.4}
                kn_downhill_mps2: 3
            """)
            .data();
    NormalServiceBrake normal = train.brakes().normalService().orElseThrow();

    assertThat(train.otherCategories()).hasSize(2);
    assertThat(train.loadingGauge()).isEqualTo(LoadingGauge.GC);
    assertThat(train.airtight()).isTrue();
    assertThat(train.equipment())
        .isEqualTo(
            new Equipment(
                false,
                true,
                Optional.of(new PressureFeedback.BrakeCylinder(2.5)),
                Map.of(),
                false));
    assertThat(train.brakes().serviceBuildUpS()).contains(ByCombination.always(5.0));
    assertThat(
            List.of(normal.select(BrakePosition.FREIGHT_P, 0.6).at(0), normal.downhillMps2().at(0)))
        .containsExactly(0.3, 3.0);
  }

  @Test
  void aFileFromNotepadGivesTheSameTrain() throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("saved.yaml"),
            documented(2).replace("\n", "\r\n"),
            StandardCharsets.UTF_16);

    assertThat(TrainFile.read(saved)).isEqualTo(read(documented(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "version: 2|wheels: 4                       > version: this release reads only version 1",
        "base: passenger|lenght_m: 100              > lenght_m",
        "base: tram                                 > base: expected passenger or freight",
        "max_speed_kmh: 100                         > length_m: is missing",
        "base: passenger|length_m: 1200             > brakes: the conversion model holds only up to a length of 900 m",
        "base: passenger|cant_deficiency_mm: 140    > cant_deficiency_mm: is no category",
        "base: freight|cabs: {a: {camera_m: -1}}    > cabs.a.camera_m: is",
        "base: freight|equipment: {special_brakes: {magnetic_shoe: both}} > equipment.special_brakes: the magnetic shoe",
        "length_m: 9|max_speed_kmh: 9|brakes: {position: freight-g} > brakes: a train needs a brake percentage",
        GAMMA
            + "[]                                 > brakes.emergency: one model must hold without",
        GAMMA
            + "[{with: [regenerative]}]           > brakes.emergency[0].with[0]: would never be used",
        GAMMA + "{deceleration_mps2: 1, kwet: 1}    > brakes.emergency.kdry: is missing",
        GAMMA + "{deceleration_mps2: [{above_kmh: 5, value: 1}]} > the first step begins at 0",
        GAMMA
            + "{deceleration_mps2: [{value: 1}, {above_kmh: 0, value: 1}]} > deceleration_mps2[1].above_kmh: each step",
        GAMMA
            + "{deceleration_mps2: 1, kdry_by_confidence: [{percent: 99, kdry: 1}]} > needs the highest level"
      })
  void aFaultIsNamedWithItsPlace(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("train.yaml")
        .hasMessageContaining(message);
  }
}
