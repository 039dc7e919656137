package lineside.app.inspect;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import lineside.files.BadInputException;
import lineside.localization.logs.PositionLog;
import lineside.maps.file.MapImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside inspect}. */
@Command(
    name = "inspect",
    description = {
      "Says what an input file holds, as Lineside reads it.",
      "It knows positions, odometry, balises, expected aspects, maps and their sources, routes,"
          + " frame types, cameras, trains, videos, images and recordings by their content."
    },
    footer = {
      "",
      "Examples:",
      "  lineside inspect cab.mp4",
      "  lineside inspect ride.nmea --fixes > ride.csv"
    })
public final class InspectCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "Any input file, or a folder of images or of a recording.")
  Path file;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--fixes", description = "Print the fixes of a position log as CSV.")
  boolean fixes;

  @Option(
      names = "--frame-types",
      paramLabel = "YAML",
      description = "Your own frame types, for a site that uses them.")
  @Nullable Path frameTypes;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (fixes) {
      if (json) {
        throw new BadInputException("--fixes prints CSV and --json a summary; give one of them");
      }
      PositionLog log = PositionLog.read(file);
      var buffered = new PrintWriter(new BufferedWriter(out));
      LogFindings.printFixes(log, buffered);
      buffered.flush();
      log.warnings()
          .forEach(text -> spec.commandLine().getErr().println("warning: " + file + ": " + text));
    } else if (json) {
      findings().printJson(out);
    } else {
      findings().printText(out);
    }
  }

  private Findings findings() {
    return switch (Kind.of(file)) {
      case POSITIONS -> LogFindings.positions(file);
      case ODOMETRY -> LogFindings.odometry(file);
      case BALISES -> LogFindings.balises(file);

      case EXPECTED_ASPECTS -> LogFindings.expectedAspects(file);
      case MAP -> MapFindings.map(file);
      case ROUTE -> MapFindings.route(file);
      case MAP_SOURCE ->
          MapFindings.source(
              file,
              frameTypes == null
                  ? MapImport.standard()
                  : MapImport.standard().withFrameTypes(frameTypes));
      case FRAME_TYPES -> MapFindings.frameTypes(file);
      case CAMERA -> VehicleFindings.camera(file);
      case TRAIN -> VehicleFindings.train(file);
      case RECORDING -> RecordingFindings.of(file);
      case VIDEO -> VehicleFindings.video(file);
    };
  }
}
