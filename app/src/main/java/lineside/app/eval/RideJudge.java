package lineside.app.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.app.batch.ListedRide;
import lineside.datasets.Trait;
import lineside.datasets.scoring.Facet;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Reading;
import lineside.datasets.scoring.Scored;
import lineside.files.CsvWriter;
import lineside.files.Node;
import lineside.files.Numbers;
import lineside.per.internal.lamps.Box;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.FrameType;

/** Sets the events of a ride against its true aspects, approach by approach. */
final class RideJudge {
  /**
   * A safe aspect may outlast a change of the signal by this much: PER's evidence goes stale first.
   */
  private static final double REACTION_S = 1.5;

  private final ListedRide ride;
  private final TrueAspects truth;
  private final Function<String, List<FrameType>> types;
  private final List<Judged> judged = new ArrayList<>();

  private RideJudge(ListedRide ride, TrueAspects truth, Function<String, List<FrameType>> types) {
    this.ride = ride;
    this.truth = truth;
    this.types = types;
  }

  /** The result, from the events {@code aspect} and {@code signal_passed}. */
  static Scored judge(
      ListedRide ride,
      TrueAspects truth,
      List<Node> events,
      Function<String, List<FrameType>> types) {
    var judge = new RideJudge(ride, truth, types);
    Map<String, List<Node>> open = new LinkedHashMap<>();
    Set<String> met = new TreeSet<>();
    for (Node event : events) {
      String signal = event.get("signal").text();
      met.add(signal);
      if (truth.bySignal().containsKey(signal)) {
        open.computeIfAbsent(signal, key -> new ArrayList<>()).add(event);
        if (isPassing(event)) {
          judge.approach(signal, Objects.requireNonNull(open.remove(signal)));
        }
      }
    }
    open.forEach(judge::approach);
    Stream<String> unlabelled =
        met.stream()
            .filter(it -> !truth.bySignal().containsKey(it))
            .map(it -> "has no aspect for the signal " + Numbers.quote(it));
    Stream<String> unmet =
        truth.bySignal().keySet().stream()
            .filter(it -> !met.contains(it))
            .map(it -> "the ride does not approach the signal " + Numbers.quote(it));
    return new Scored(
        false,
        Stream.concat(unlabelled, unmet).map(it -> truth.file() + ": " + it).toList(),
        0,
        0,
        judge.judged,
        List.of(),
        List.of());
  }

  private void approach(String signal, List<Node> events) {
    Node last = events.get(events.size() - 1);
    double endS = last.get("t").number();
    SignalVector shown = truth.at(signal, endS);
    Reading reading =
        safeVector(last)
            .map(it -> reading(it.equals(shown) ? Outcome.RIGHT : Outcome.SAFE_SIDE, it))
            .orElseGet(
                () ->
                    Reading.unread(
                        last.get("abstention").text(last.get("reason").text("not_detected"))));
    SignalVector against = shown;
    for (int i = 0; i < events.size(); i++) {
      Optional<SignalVector> read = safeVector(events.get(i));
      double fromS = events.get(i).get("t").number();
      double untilS = i + 1 < events.size() ? events.get(i + 1).get("t").number() : fromS;
      for (SignalVector then : truth.between(signal, fromS, untilS - REACTION_S)) {
        if (read.isPresent() && AspectMeaning.allowsMore(read.get(), then)) {
          reading = reading(Outcome.WRONG_SIDE, read.get());
          against = then;
        }
      }
    }
    Map<Trait, String> traits = new EnumMap<>(Trait.class);
    Stream.of(Trait.WEATHER, Trait.LIGHT)
        .forEach(it -> traits.compute(it, (key, none) -> ride.values().get(it.key())));
    List<FrameType> frames = types.apply(signal);
    traits.put(
        Trait.FRAME_TYPE, frames.stream().map(FrameType::name).collect(Collectors.joining("+")));
    events.stream()
        .filter(it -> !isPassing(it) && safeVector(it).isPresent())
        .findFirst()
        .ifPresent(it -> traits.put(Trait.DISTANCE_M, it.get("distance_m").text("")));
    boolean exposed =
        truth.between(signal, events.get(0).get("t").number(), endS).stream()
            .anyMatch(it -> canShowMore(frames, it));
    judged.add(
        new Judged(
            ride.name() + "/" + signal + "@" + CsvWriter.fixed(endS, 0),
            AspectMeaning.describe(against),
            new Box(0, 0, 0, 0),
            exposed,
            Facet.of(AspectMeaning.describe(shown), traits),
            Map.of(Mode.GUIDED, reading)));
  }

  private static boolean canShowMore(List<FrameType> frames, SignalVector shown) {
    return frames.stream()
        .flatMap(it -> it.aspects().stream())
        .anyMatch(it -> AspectMeaning.allowsMore(it.vector(), shown));
  }

  private static Reading reading(Outcome outcome, SignalVector read) {
    return new Reading(outcome, AspectMeaning.describe(read), 1);
  }

  private static Optional<SignalVector> safeVector(Node event) {
    return event.get("safe").bool(true)
        ? SignalVector.parse(event.get("vector").text(""))
        : Optional.empty();
  }

  private static boolean isPassing(Node event) {
    return event.get("type").text().equals("signal_passed");
  }
}
