package lineside.app.map;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.files.AtomicFile;
import lineside.files.CsvWriter;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.MapSummary;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.maps.file.OwnTelegrams;
import lineside.maps.osm.OsmOptions;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.signalling.internal.frame.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code map import}. */
@Command(
    name = "import",
    description = "Make a Digital Map, with VIPs and telegrams, from GeoJSON or OpenStreetMap.",
    footer = "%nExample:%n  lineside map import region.osm.pbf -o line.json --remarks remarks.csv")
final class ImportCommand implements Runnable {
  private static final int EXAMPLES = 4;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "SOURCE",
      description = "A site or network in GeoJSON, or an OpenStreetMap extract (PBF or XML).")
  Path source;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "MAP",
      description = "The map to write.")
  Path out;

  @Option(
      names = "--frame-types",
      paramLabel = "YAML",
      description = "Your own frame types; may be repeated.")
  List<Path> frameTypes = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "YAML",
      description = "Engineering rules that replace default ones.")
  @Nullable Path rules;

  @Option(
      names = "--telegrams",
      paramLabel = "CSV",
      description = "Your own telegrams: point,vector,infill,hex.")
  @Nullable Path telegrams;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The reference system of the GeoJSON, if it states none.")
  @Nullable String crs;

  @Option(
      names = "--railways",
      split = ",",
      paramLabel = "KIND",
      description =
          "The values of OpenStreetMap's railway tag to import (default: rail, and other lines where they have signals that can be read).")
  List<String> railways = new ArrayList<>();

  @Option(
      names = "--osm-signals",
      paramLabel = "YAML",
      description = "Your own rows for turning OpenStreetMap's signal tags into frames.")
  @Nullable Path osmSignals;

  @Option(
      names = "--remarks",
      paramLabel = "CSV",
      description = "Write every object that was skipped, ambiguous or given an assumed value.")
  @Nullable Path remarksFile;

  @Override
  public void run() {
    Outputs.refuseToReplace(out, source);
    var mapImport =
        new MapImport(
            Catalogue.builtIn(),
            rules == null ? EngineeringRules.defaults() : EngineeringRules.read(Node.yaml(rules)),
            Optional.ofNullable(crs),
            new OsmOptions(Set.copyOf(railways), Optional.ofNullable(osmSignals)));
    for (Path file : frameTypes) {
      mapImport = mapImport.withFrameTypes(file);
    }
    var remarks = new Remarks();
    DigitalMap map = mapImport.read(source, remarks);
    if (telegrams != null) {
      map = OwnTelegrams.apply(telegrams, map);
    }
    if (remarksFile != null) {
      Outputs.refuseToReplace(remarksFile, source);
      write(remarks, remarksFile);
    }
    MapFile.write(map, out);
    print(remarks, spec.commandLine().getErr());
    MapSummary summary = MapSummary.of(map);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%s: tracks %d (%.1f km), light signals with a VIP %d, unread signals %d, balise groups %d%n",
            out,
            summary.tracks(),
            summary.lengthKm(),
            summary.signals(),
            summary.unreadSignals(),
            summary.baliseGroups());
  }

  private void print(Remarks remarks, PrintWriter err) {
    boolean shortened = false;
    for (Remark remark : remarks.made()) {
      List<String> objects = remarks.objects(remark);
      // What is ambiguous needs a decision, so more of it is named.
      int shown = remark.kind() == Remark.Kind.AMBIGUOUS ? 5 * EXAMPLES : EXAMPLES;
      String named = objects.stream().limit(shown).collect(Collectors.joining(", "));
      err.printf(
          Locale.ROOT,
          "%s: %s (%d): %s%s%n",
          word(remark.kind()),
          remark.text(),
          objects.size(),
          named,
          objects.size() > shown ? ", ..." : "");
      shortened |= objects.size() > shown;
    }
    if (shortened && remarksFile == null) {
      err.println("--remarks FILE lists them all.");
    }
  }

  private static void write(Remarks remarks, Path file) {
    var text = new StringBuilder();
    var csv = new CsvWriter(text, "kind", "reason", "object", "text");
    for (Remark remark : remarks.made()) {
      remarks
          .objects(remark)
          .forEach(id -> csv.row(word(remark.kind()), word(remark), id, remark.text()));
    }
    AtomicFile.write(file, text.toString());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
