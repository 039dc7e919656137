package lineside.app.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import lineside.app.detect.ModelsOption;
import lineside.app.pipeline.ConverterOptions;
import lineside.models.ModelKind;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.reading.Safeguard;
import lineside.scv.ScvSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what a simulated train carries. */
public final class EquipmentOptions {
  @Mixin private ModelsOption models = new ModelsOption();
  @Mixin private ConverterOptions converter = new ConverterOptions();

  @Option(
      names = "--without",
      paramLabel = "SAFEGUARD",
      split = ",",
      description = "Switch off association or flashing in PER, to see what it guards against.")
  private List<Safeguard> without = new ArrayList<>();

  /** Networks for one thread, which the caller closes. */
  public Networks networks() {
    return new Networks(models.load());
  }

  /** The chosen equipment around these networks. */
  public Simulation.Equipment with(Networks networks) {
    return new Simulation.Equipment(networks, Set.copyOf(without), converter.settings());
  }

  /** What the results depend on, in words. */
  public String describe() {
    ScvSettings settings = converter.settings();
    List<String> words = new ArrayList<>();
    for (ModelKind kind : ModelKind.values()) {
      var checksum = new CRC32();
      checksum.update(models.load().read(kind).onnx());
      words.add("%s model %08x".formatted(kind, checksum.getValue()));
    }
    words.add("validity " + settings.validityS() + " s and " + settings.validityM() + " m");
    if (Double.isFinite(settings.confirmationS())) {
      words.add(
          "confirmation " + settings.confirmationS() + " s up to " + settings.blindM() + " m");
    }
    words.add("confidence rule " + settings.rule());
    new TreeSet<>(without).forEach(it -> words.add("without " + it));
    return String.join(", ", words).toLowerCase(Locale.ROOT);
  }
}
