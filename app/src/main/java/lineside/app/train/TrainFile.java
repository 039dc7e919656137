package lineside.app.train;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.LoadingGauge;
import lineside.etcs.obu.train.OtherCategory;
import lineside.etcs.obu.train.TrainData;
import lineside.files.Node;

/** Reads {@code train.yaml}; docs/train-file.md describes it. */
public final class TrainFile {
  private static final int VERSION = 1;

  /** Without a base, the categories that obey the most restrictions. */
  private static final TrainData CAUTIOUS =
      TrainData.PASSENGER.toBuilder()
          .cantDeficiency(CantDeficiency.MM_80)
          .axleLoad(AxleLoad.E5)
          .loadingGauge(LoadingGauge.OTHER)
          .build();

  private TrainFile() {}

  /** The train, or a {@link BadInputException}. */
  public static Train read(Path file) {
    Node root = Node.yaml(file);
    if (root.get("version").number(VERSION) != VERSION) {
      throw root.get("version")
          .error("this release reads only version " + VERSION + " of the train file");
    }
    root.allowOnly(
        "version",
        "name",
        "base",
        "length_m",
        "max_speed_kmh",
        "cant_deficiency_mm",
        "categories",
        "axle_load",
        "loading_gauge",
        "airtight",
        "traction_systems",
        "axles",
        "engine_length_m",
        "traction_cut_off_s",
        "rotating_mass_percent",
        "brakes",
        "equipment",
        "cabs");
    Optional<TrainData> base = base(root.get("base"));
    double lengthM = inherited(root.get("length_m"), 1, 4095, base.map(TrainData::lengthM));
    double maxKmh =
        inherited(root.get("max_speed_kmh"), 5, 600, base.map(train -> kmh(train.maxSpeedMps())));
    Equipment equipment = EquipmentSection.read(root.get("equipment"));
    Brakes brakes =
        new BrakeSection(equipment).read(root.get("brakes"), base.map(TrainData::brakes));
    TrainData.Builder train =
        base.orElse(CAUTIOUS).toBuilder()
            .lengthM(lengthM)
            .maxSpeedMps(mps(maxKmh))
            .equipment(equipment)
            .brakes(brakes)
            .brakePosition(brakes.position());
    readOptional(root, train);
    Map<Cab, Mounting> mountings = mountings(root.get("cabs"), lengthM);
    mountings.forEach((cab, mounting) -> train.baliseAntennaM(cab, mounting.baliseAntennaM()));
    TrainData data = BrakeSection.checked(root.get("brakes"), train::build);
    return new Train(root.get("name").text(String.valueOf(file.getFileName())), data, mountings);
  }

  private static Optional<TrainData> base(Node node) {
    if (!node.isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        Train.builtIn(node.text())
            .orElseThrow(() -> node.error("expected passenger or freight"))
            .data());
  }

  private static double inherited(Node node, double min, double max, Optional<Double> base) {
    return node.isPresent() || base.isEmpty() ? node.numberIn(min, max) : base.get();
  }

  private static void readOptional(Node root, TrainData.Builder train) {
    train.airtight(root.get("airtight").bool(false));
    if (root.has("cant_deficiency_mm")) {
      train.cantDeficiency(cantDeficiency(root.get("cant_deficiency_mm")));
    }
    if (root.has("categories")) {
      train.otherCategories(
          root.get("categories").items().stream()
              .map(item -> item.choice(OtherCategory.class))
              .collect(Collectors.toSet()));
    }
    if (root.has("axle_load")) {
      train.axleLoad(root.get("axle_load").choice(AxleLoad.class));
    }
    if (root.has("loading_gauge")) {
      train.loadingGauge(root.get("loading_gauge").choice(LoadingGauge.class));
    }
    if (root.has("traction_systems")) {
      train.tractionSystems(TractionSection.read(root.get("traction_systems")));
    }
    if (root.has("axles")) {
      train.axles(root.get("axles").integerIn(1, 1022));
    }
    if (root.has("engine_length_m")) {
      train.engineLengthM(root.get("engine_length_m").numberIn(1, 4095));
    }
    if (root.has("traction_cut_off_s")) {
      train.tractionCutOffS(root.get("traction_cut_off_s").numberIn(0, 60));
    }
    if (root.has("rotating_mass_percent")) {
      train.rotatingMassPercent(root.get("rotating_mass_percent").numberIn(0, 100));
    }
  }

  private static CantDeficiency cantDeficiency(Node node) {
    List<Integer> known =
        Stream.of(CantDeficiency.values()).map(CantDeficiency::millimetres).toList();
    int millimetres = node.integerIn(0, 1000);
    return Stream.of(CantDeficiency.values())
        .filter(category -> category.millimetres() == millimetres)
        .findAny()
        .orElseThrow(
            () ->
                node.error(
                    "is no category; give the highest of "
                        + known
                        + " that the train is approved for"));
  }

  private static Map<Cab, Mounting> mountings(Node cabs, double lengthM) {
    Map<Cab, Mounting> mountings = new EnumMap<>(Cab.class);
    if (cabs.isPresent()) {
      cabs.allowOnly("a", "b");
    }
    for (Cab cab : Cab.values()) {
      Node node = cabs.get(cab.name().toLowerCase(Locale.ROOT));
      if (node.isPresent()) {
        node.allowOnly("camera_m", "gnss_antenna_m", "balise_antenna_m");
        ToDoubleFunction<String> behind =
            key -> node.has(key) ? node.get(key).numberIn(0, lengthM) : 0;
        mountings.put(
            cab,
            new Mounting(
                behind.applyAsDouble("camera_m"),
                behind.applyAsDouble("gnss_antenna_m"),
                behind.applyAsDouble("balise_antenna_m")));
      }
    }
    return mountings;
  }
}
