package lineside.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.files.CsvWriter;
import lineside.files.Node;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** The results, as the Markdown tables of docs/performance.md. */
final class Tables {
  private final String ffmpegVersion;
  private final List<Bench.Race> races = new ArrayList<>();
  private final List<Bench.Start> starts = new ArrayList<>();
  private Optional<Bench.Detection> detection = Optional.empty();

  Tables(String ffmpegVersion) {
    this.ffmpegVersion = ffmpegVersion;
  }

  void add(Bench.Race race) {
    races.add(race);
  }

  void add(Bench.Start start) {
    starts.add(start);
  }

  void add(Bench.Detection measured) {
    detection = Optional.of(measured);
  }

  String markdown() {
    var text =
        new StringBuilder(
            "%s cores (%s), Java %s, FFmpeg %s.\n"
                .formatted(
                    Runtime.getRuntime().availableProcessors(),
                    System.getProperty("os.arch"),
                    System.getProperty("java.version"),
                    ffmpegVersion));
    if (!races.isEmpty()) {
      speeds(text);
      stages(text);
    }
    if (detection.isPresent() || !starts.isEmpty()) {
      commands(text);
    }
    return text.toString();
  }

  private void speeds(StringBuilder text) {
    head(text, Stream.concat(Stream.of(""), races.stream().map(Bench.Race::name)).toList());
    row(text, "Pictures, Mbit/s", it -> number(it.pictures(), 0) + ", " + number(it.megabits(), 1));
    row(text, "FFmpeg: wall, CPU", it -> times(it.ffmpeg()));
    row(text, "`run`: wall, CPU", it -> times(it.run()));
    row(text, "**Speed over FFmpeg's**", it -> number(it.ffmpeg().wallS() / it.run().wallS(), 2));
    row(text, "The same by CPU time", it -> number(it.ffmpeg().cpuS() / it.run().cpuS(), 2));
    row(text, "Peak memory, MB", it -> number(it.run().peakMb(), 0));
    row(text, "Safe aspects", it -> aspects(it.summary()));
    row(text, "Pictures read", it -> it.summary().get("frames_read").text());
    row(text, "Guided reading, CPU ms a picture", it -> number(it.guidedMs(), 1));
    detection.ifPresent(
        detect ->
            row(
                text,
                "Times cheaper than `detect`",
                it -> number(detect.pictureMs() / it.guidedMs(), 0)));
  }

  private void stages(StringBuilder text) {
    head(text, Stream.concat(Stream.of("CPU s"), races.stream().map(Bench.Race::name)).toList());
    Node stages = races.get(0).stages();
    for (String stage : stages.keys()) {
      row(text, stages.get(stage).get("description").text(), it -> number(it.cpuS(stage), 2));
    }
  }

  private void commands(StringBuilder text) {
    head(text, List.of("Command", "Result"));
    detection.ifPresent(
        it ->
            line(
                text,
                List.of(
                    "`detect` at " + it.size(),
                    "%s pictures/s with its start-up, %s ms of CPU a picture, %s MB"
                        .formatted(
                            number(it.picturesPerS(), 1),
                            number(it.pictureMs(), 0),
                            number(it.peakMb(), 0)))));
    for (Bench.Start start : starts) {
      String result =
          "%s s, %s s of CPU"
              .formatted(number(start.usage().wallS(), 2), number(start.usage().cpuS(), 2));
      line(text, List.of("`" + start.command() + "`", result));
    }
  }

  /** Such as "19 clear, 1 none": what the converter was left with for each signal. */
  private static String aspects(Node summary) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Node signal : summary.get("signals").items()) {
      Node vector = signal.get("vector");
      counts.merge(
          vector.isPresent() ? AspectMeaning.describe(SignalVector.of(vector.text())) : "none",
          1,
          Integer::sum);
    }
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  private void row(StringBuilder text, String title, Function<Bench.Race, String> cell) {
    line(text, Stream.concat(Stream.of(title), races.stream().map(cell)).toList());
  }

  private static void head(StringBuilder text, List<String> titles) {
    line(text.append('\n'), titles);
    text.append("|---".repeat(titles.size())).append("|\n");
  }

  private static void line(StringBuilder text, List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String times(Usage usage) {
    return number(usage.wallS(), 1) + " s, " + number(usage.cpuS(), 1) + " s";
  }

  private static String number(double value, int decimals) {
    return Double.isFinite(value) ? CsvWriter.fixed(value, decimals) : "n/a";
  }
}
