package lineside.app.mcap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import lineside.app.journal.Chain;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.mcap.container.McapReader;
import lineside.app.mcap.form.Form;
import lineside.app.mcap.form.Forms;
import lineside.app.mcap.form.Look;
import lineside.app.mcap.form.Turn;
import lineside.app.mcap.foxglove.Foxglove;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.RunEvent;
import lineside.app.report.Recorder;
import lineside.app.report.RunFacts;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.localization.logs.Timestamps;
import lineside.maps.Route;
import org.jspecify.annotations.Nullable;

/** Runs the chain again on the recording of a live run, and compares the events. */
public final class Rerun {
  private static final int VERSION = 1;

  private final RecordedRun run;
  private final Setup setup;
  private final Form<Turn> form;
  private final Gaps gaps = new Gaps();
  private final EventLines recordedLines = new EventLines();
  private final StringBuilder recorded = new StringBuilder();
  private @Nullable Chain chain;
  private Optional<Route> journey = Optional.empty();
  private Optional<byte[]> closeUp = Optional.empty();
  private OptionalDouble differsS = OptionalDouble.empty();
  private double lastS = Double.NEGATIVE_INFINITY;
  private long pictures;
  private boolean catchingUp;
  private boolean asksTrackFree;
  private boolean wasFullySupervised;

  /**
   * The end of a replay.
   *
   * @param summary as text
   * @param sound false if the chain crashed, or its events differ with no gap to explain it
   */
  public record Outcome(String summary, boolean sound) {}

  private Rerun(Path recording) {
    run = new RecordedRun(recording);
    setup = run.setup();
    form = Forms.turn(setup.map());
  }

  /**
   * Writes the outputs of a run into a folder.
   *
   * @throws BadInputException if nothing of the recording can be replayed
   */
  public static Outcome into(Path out, Path recording, Consumer<List<String>> warn) {
    return new Rerun(recording).play(out, warn);
  }

  private Outcome play(Path out, Consumer<List<String>> warn) {
    try (Recorder recorder = Recorder.into(out)) {
      run.read(
          new McapReader.Visitor() {
            @Override
            public void message(String topic, long timeNs, ByteBuffer data) {
              take(topic, data, recorder);
            }
          });
      if (gaps.cycles() == 0) {
        throw new BadInputException(
            run.path(), "holds no whole cycle; it was cut off or damaged at its start");
      }
      List<String> warnings = warnings();
      warn.accept(warnings);
      String summary = recorder.finish(facts(warnings));
      AtomicFile.write(out.resolve("recorded-events.jsonl"), recorded.toString());
      AtomicFile.write(out.resolve("replay.json"), verdict().toPrettyString() + "\n");
      return new Outcome(
          summary + "Replay: " + verdictInWords() + "\n",
          crash().isEmpty() && (differsS.isEmpty() || differsAfterGap()));
    }
  }

  private void take(String topic, ByteBuffer data, Recorder recorder) {
    if (topic.equals(Topics.CYCLES)) {
      Turn turn = read(form::read, topic, data);
      if (gaps.take(turn.number(), turn.timeS())) {
        step(turn, recorder);
      }
    } else if (topic.equals(Topics.LOOKS)) {
      Look look = read(Forms.LOOK::read, topic, data);
      recorder.look(look.nidVip(), look.distanceM(), look.railsFound(), closeUp);
      closeUp = Optional.empty();
    } else if (topic.equals(Topics.STATUS) && catchingUp) {
      wasFullySupervised = read(it -> it.path("mode").asText(), topic, data).equals(Mode.FS.name());
    } else if (topic.endsWith(Topics.CLOSE_UP)) {
      closeUp = Foxglove.pictureOf(data);
    } else if (topic.endsWith(Topics.IMAGE) || topic.endsWith(Topics.VIDEO)) {
      pictures++;
    }
  }

  private <T> T read(Function<JsonNode, T> reader, String topic, ByteBuffer data) {
    try {
      return reader.apply(Json.parse(data));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          run.path(),
          topic + " after " + gaps.cycles() + " cycles",
          String.valueOf(e.getMessage()));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void step(Turn turn, Recorder recorder) {
    if (turn.timeS() < lastS) {
      throw new BadInputException(run.path(), "cycle " + turn.number(), "its time goes back");
    }
    lastS = turn.timeS();
    if (chain == null) {
      chain = new Chain(turn.number() == 0 ? setup : underWay(turn.standing()));
      catchingUp = turn.number() > 0;
    }
    List<Entry> entries = new ArrayList<>(gaps.justResumed() ? turn.standing() : List.of());
    entries.addAll(turn.entries());
    if (catchingUp && asksTrackFree && wasFullySupervised) {
      entries.add(new Entry.TrackAheadFree());
    }
    Cycle cycle = chain.attempt(turn.timeS(), entries);
    asksTrackFree = cycle.converter().asksTrackAheadFree();
    catchingUp &= cycle.status().filter(it -> it.mode() == Mode.FS).isEmpty();
    if (chain.journey().orElse(null) != journey.orElse(null)) {
      journey = chain.journey();
      journey.ifPresent(recorder::route);
    }
    recorder.cycle(cycle);
    turn.events().forEach(event -> recorded.append(recordedLines.next(event)));
    if (differsS.isEmpty() && !lines(turn.events()).equals(lines(cycle.events()))) {
      differsS = OptionalDouble.of(turn.timeS());
    }
  }

  /** What the driver entered is gone with the start, so a scripted one does it again. */
  private Setup underWay(List<Entry> standing) {
    Cab cab = setup.leadingCab();
    Optional<Route> route = setup.route();
    for (Entry entry : standing) {
      if (entry instanceof Entry.ToOnBoard it && it.input() instanceof Input.DeskOpened desk) {
        cab = desk.cab();
      } else if (entry instanceof Entry.RouteSet it && route.isPresent()) {
        route = Optional.of(it.route());
      }
    }
    TrainData train = setup.train().data();
    List<Input> start = new ArrayList<>(new ScriptedDriver(train).inCab(cab).startOfMission());
    start.add(
        new DriverAction.EnterStaffResponsibleLimits(
            train.maxSpeedMps(), Double.POSITIVE_INFINITY));
    return new Setup(
        setup.map(), route, setup.train(), cab, setup.converter(), setup.onBoard(), start);
  }

  private static List<String> lines(List<RunEvent> events) {
    return events.stream().map(new EventLines()::next).toList();
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(run.warnings());
    gaps.all()
        .forEach(
            gap ->
                warnings.add(
                    gap.words()
                        + ". From there on, replayed events can differ from those of the live run"));
    if (differsS.isPresent()) {
      warnings.add(verdictInWords());
    }
    crash()
        .ifPresent(
            e ->
                warnings.add(
                    "the chain crashes on these inputs: "
                        + e
                        + " at "
                        + Arrays.stream(e.getStackTrace()).limit(3).toList()));
    return warnings;
  }

  private RunFacts facts(List<String> warnings) {
    List<String> assumed = new ArrayList<>();
    assumed.add("PER's reports are the recorded ones; the pictures were not read again.");
    if (gaps.all().stream().anyMatch(Gaps.Gap::atStart)) {
      assumed.add(
          "The start of mission is not in the recording. A scripted driver starts in Staff Responsible at the train's maximum speed, and confirms the track free up to the first signal if the recorded train was in Full Supervision.");
    }
    return new RunFacts(
        String.valueOf(run.path().toAbsolutePath().normalize().getFileName()),
        List.of(
            Map.entry("recording", run.path().toString()),
            Map.entry("origin", Timestamps.format(run.label().origin())),
            Map.entry("train", setup.train().name()),
            Map.entry("replay", verdictInWords())),
        pictures,
        assumed,
        warnings);
  }

  private ObjectNode verdict() {
    ObjectNode node = Json.object().put("version", VERSION).put("equal", differsS.isEmpty());
    node.put("cycles", gaps.cycles());
    differsS.ifPresent(timeS -> node.put("first_difference_s", timeS));
    ArrayNode list = node.putArray("gaps");
    gaps.all()
        .forEach(
            gap -> list.addObject().put("cycles", gap.cycles()).put("resumes_s", gap.resumesS()));
    return node;
  }

  private Optional<Throwable> crash() {
    return Optional.ofNullable(chain).flatMap(Chain::crash);
  }

  private boolean differsAfterGap() {
    return gaps.all().stream().anyMatch(it -> it.resumesS() <= differsS.getAsDouble());
  }

  private String verdictInWords() {
    if (differsS.isEmpty()) {
      return "the events equal the recorded ones, in all " + gaps.cycles() + " cycles";
    }

    return String.format(
        Locale.ROOT,
        "the events differ from the recorded ones from %.2f s on, %s; recorded-events.jsonl has what happened",
        differsS.getAsDouble(),
        differsAfterGap() ? "after missing cycles" : "as when another release made the recording");
  }
}
