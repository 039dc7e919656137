package lineside.app.etcs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lineside.app.logs.BaliseCsv;
import lineside.app.train.TrainOption;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.Retained;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.juridical.JuridicalRecorder;
import lineside.etcs.obu.train.TrainData;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.files.TextFile;
import lineside.localization.OdometerSample;
import lineside.localization.logs.OdometryLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code etcs replay}. */
@Command(
    name = "replay",
    sortOptions = false,
    description = {
      "Run the on-board over a recorded odometer and balise telegrams, and print its events as"
          + " lines of JSON.",
      "The train starts in level 1, Staff Responsible. The driver acknowledges what is asked, but"
          + " does not recover from a trip."
    },
    footer = {
      "%nExample:",
      "  lineside etcs replay --odometry odometry.csv --balises balises.csv --length 400"
    })
final class ReplayCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--odometry",
      required = true,
      paramLabel = "CSV",
      description = "time_s,distance_m,speed_mps")
  private Path odometryFile;

  @Option(
      names = "--balises",
      required = true,
      paramLabel = "CSV",
      description = "time_s,hex: one telegram a row, shaped or user bits.")
  private Path baliseFile;

  @Mixin private TrainOption trainOption;

  @Option(names = "--length", paramLabel = "M", description = "The train's length in metres.")
  private @Nullable Double lengthM;

  @Option(names = "--brake-percentage", paramLabel = "N", description = "30 to 250.")
  private @Nullable Double percentage;

  @Option(
      names = "--odometer-error-m",
      paramLabel = "M",
      description = "The fixed part of the odometer's error. Default: 5, as Subset-041 allows.")
  private double errorM = 5;

  @Option(
      names = "--odometer-error-percent",
      paramLabel = "N",
      description = "The part that grows with the distance. Default: 5, likewise.")
  private double errorPercent = 5;

  @Option(
      names = "--least-restrictive-relocation",
      description = "Relocate by the openETCS rule in place of Subset-026 3.6.4.3.")
  private boolean leastRestrictive;

  @Option(
      names = "--juridical",
      paramLabel = "FILE",
      description = "Add Subset-027's messages to this recording. Read it with etcs decode.")
  private @Nullable Path juridicalFile;

  @Option(
      names = "--start-time",
      paramLabel = "TIME",
      description =
          "When the first row was recorded, such as 2025-06-01T08:30:00+02:00, to date the juridical messages.")
  private @Nullable OffsetDateTime startTime;

  @Option(
      names = "--memory",
      paramLabel = "FILE",
      description =
          "What the on-board keeps through power-off: read if it exists, and saved at the end.")
  private @Nullable Path memoryFile;

  @Override
  public void run() {
    if (!(errorM >= 0 && errorM <= 100 && errorPercent >= 0 && errorPercent <= 100)) {
      throw new BadInputException(
          "--odometer-error-m and --odometer-error-percent must be from 0 to 100");
    }
    ScriptedDriver driver = new ScriptedDriver(train());
    OdometryLog odometry = OdometryLog.read(odometryFile);
    BaliseCsv balises = BaliseCsv.read(baliseFile);
    List<BaliseCsv.Row> during = during(odometry.samples(), balises.rows());
    odometry.warnings().forEach(warning -> warn(odometryFile, warning));
    balises.warnings().forEach(warning -> warn(baliseFile, warning));
    Relocation rule = leastRestrictive ? Relocation.LEAST_RESTRICTIVE : Relocation.STANDARD;
    Settings settings = Settings.DEFAULT.withRelocation(rule);
    OnBoard onBoard = OnBoard.switchedOff(settings, memory());
    List<Input> atStart = new ArrayList<>(List.of(new Input.PowerOn(ColdMovement.UNKNOWN)));
    Optional.ofNullable(startTime).map(Input.Clock::new).ifPresent(atStart::add);
    JuridicalRecorder recorder = new JuridicalRecorder(settings.fitment());
    ObjectMapper json = new ObjectMapper();
    PrintWriter out = spec.commandLine().getOut();
    try (JuridicalFile recording =
        juridicalFile == null ? null : JuridicalFile.open(juridicalFile)) {
      new OdometerReplay(
              onBoard,
              atStart,
              driver,
              new OdometerReplay.Accuracy(errorM, errorPercent / 100),
              (inputs, status, distanceM) -> {
                if (recording != null) {
                  recording.add(recorder.record(inputs, onBoard.screen()));
                }
                for (Event event : status.events()) {
                  out.println(json.valueToTree(line(event, status, distanceM)).toString());
                }
              })
          .run(odometry.samples(), during);
    }
    if (memoryFile != null) {
      AtomicFile.write(memoryFile, onBoard.retained().toText());
    }
  }

  private Retained memory() {
    if (memoryFile == null || !Files.exists(memoryFile)) {
      return Retained.NOTHING;
    }
    try {
      return Retained.parse(TextFile.read(memoryFile));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          memoryFile, e.getMessage() + "; name another file to start afresh");
    }
  }

  private static Map<String, Object> line(Event event, Status status, double distanceM) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("t", OnBoardEvents.rounded(event.timeS(), 1000));
    line.putAll(OnBoardEvents.fields(event));
    line.put("odometer_m", OnBoardEvents.rounded(distanceM, 10));
    line.put("speed_kmh", OnBoardEvents.rounded(Speed.kmh(status.speedMps()), 10));
    return line;
  }

  private TrainData train() {
    TrainData.Builder changed = trainOption.load().data().toBuilder();
    TrainData train;
    try {
      Optional.ofNullable(percentage).ifPresent(changed::brakePercentage);
      Optional.ofNullable(lengthM).ifPresent(changed::lengthM);
      train = changed.build();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    if (percentage != null && !train.usesConversionModel()) {
      throw new BadInputException(
          "--brake-percentage would have no effect: this train brakes by its own models");
    }
    return train;
  }

  /** A balise cannot be placed without the odometer. */
  private List<BaliseCsv.Row> during(List<OdometerSample> samples, List<BaliseCsv.Row> rows) {
    double fromS = samples.get(0).timeS();
    double toS = samples.get(samples.size() - 1).timeS();
    List<BaliseCsv.Row> during =
        rows.stream().filter(row -> row.timeS() >= fromS && row.timeS() <= toS).toList();
    if (during.isEmpty() && !rows.isEmpty()) {
      throw new BadInputException(
          baliseFile,
          "its times, %s, lie outside those of %s, %s; give both files on one clock"
              .formatted(
                  span(rows.get(0).timeS(), rows.get(rows.size() - 1).timeS()),
                  odometryFile,
                  span(fromS, toS)));
    }
    if (during.size() < rows.size()) {
      int skipped = rows.size() - during.size();
      warn(baliseFile, "skipped " + skipped + " outside the odometry's " + span(fromS, toS));
    }
    return during;
  }

  private static String span(double fromS, double toS) {
    return String.format(Locale.ROOT, "%.1f to %.1f s", fromS, toS);
  }

  private void warn(Path file, String warning) {
    spec.commandLine().getErr().println("warning: " + file + ": " + warning);
  }
}
