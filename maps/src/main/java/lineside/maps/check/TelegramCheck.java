package lineside.maps.check;

import static lineside.etcs.language.Variable.M_MCOUNT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Composition;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Problem;
import lineside.etcs.language.Telegram;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.maps.StoredTelegram;
import lineside.maps.TrackPosition;
import lineside.maps.Vip;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** Assembles each message of a point as SCV would, and judges it. */
final class TelegramCheck {

  private static final int INFILL_REFERENCE = 136;

  private final DigitalMap map;
  private final InformationPoint point;
  private final List<DirectedTrack> known;
  private final Findings findings;
  private final Map<List<Object>, List<Run>> runs = new HashMap<>();
  private final Map<Bits, Decoded<Telegram>> decodings = new HashMap<>();

  /** A check for trains that go on over the known tracks, and then any way. */
  TelegramCheck(
      DigitalMap map, InformationPoint point, List<DirectedTrack> known, Findings findings) {
    this.map = map;
    this.point = point;
    this.known = known;
    this.findings = findings;
  }

  void run() {
    if (point.signal().isEmpty()) {
      message("its message", point.telegrams().fixed(), false, Optional.empty());
      return;
    }
    LightSignal signal = point.signal().get();
    Set<SignalVector> aspects = new LinkedHashSet<>(List.of(SignalVector.STOP));
    aspects.addAll(signal.aspects());
    Map<SignalVector, List<Integer>> telegramsOf = new HashMap<>();
    List<StoredTelegram> all = point.telegrams().all();
    for (int i = 0; i < all.size(); i++) {
      for (SignalVector aspect : all.get(i).aspects()) {
        telegramsOf.computeIfAbsent(aspect, key -> new ArrayList<>()).add(i);
      }
    }
    // A signal with indicators has thousands of aspects, and many share their telegrams.
    Map<List<Integer>, List<SignalVector>> sharing = new LinkedHashMap<>();
    for (SignalVector aspect : aspects) {
      if (!AspectMeaning.isKnown(aspect)) {
        findings.add(Constraint.UNKNOWN_ASPECT, point.id(), aspect.toString());
      }
      sharing
          .computeIfAbsent(telegramsOf.getOrDefault(aspect, List.of()), key -> new ArrayList<>())
          .add(aspect);
    }
    boolean givesInfill = all.stream().anyMatch(it -> it.use() == StoredTelegram.Use.INFILL);
    for (List<SignalVector> group : sharing.values()) {
      Optional<Allowance> allowed =
          group.stream().map(aspect -> Allowance.of(signal, aspect)).reduce(Allowance::orLess);
      String name = group.get(0) + (group.size() > 1 ? " and " + (group.size() - 1) + " more" : "");
      message("main message for " + name, point.telegrams().main(group.get(0)), false, allowed);
      // Infill that can extend an authority must be able to take it back, too.
      if (givesInfill) {
        message("infill for " + name, point.telegrams().infill(group.get(0)), true, allowed);
      }
    }
  }

  private void message(String name, List<Bits> bits, boolean infill, Optional<Allowance> allowed) {
    BiConsumer<Constraint, String> report =
        (constraint, detail) -> findings.add(constraint, point.id(), name + ": " + detail);
    if (bits.isEmpty()) {
      report.accept(Constraint.ASPECT_SERVED, "there is none");
      return;
    }
    List<Packet> own = new ArrayList<>();
    List<Packet> inAdvance = new ArrayList<>();
    Optional<GroupId> reference = Optional.empty();
    for (Telegram telegram : sound(bits, report)) {
      List<Packet> into = own;
      for (Packet packet : telegram.packets()) {
        if (packet.number() == INFILL_REFERENCE) {
          reference = Optional.of(packet.group(point.group().nidC()));
          into = inAdvance;
        }
        into.add(packet);
      }
    }
    boolean atMain = point.isMainSignal();
    if (infill && (reference.isEmpty() || (atMain && !reference.get().equals(point.group())))) {
      if (atMain || !own.isEmpty()) {
        report.accept(Constraint.INFILL_REFERENCE, "packet 136 must name the main signal's group");
      }
    } else if (atMain) {
      judge(infill ? inAdvance : own, point.position(), known, allowed, report);
    } else {
      judge(own, point.position(), known, Optional.empty(), report);
      reference.ifPresent(main -> judgeInAdvance(main, inAdvance, allowed, report));
    }
  }

  /** The telegrams; none if an on-board would not take them as one message. */
  private List<Telegram> sound(List<Bits> bits, BiConsumer<Constraint, String> report) {
    List<Telegram> telegrams = new ArrayList<>();
    for (Bits each : bits) {
      Decoded<Telegram> decoded = decodings.computeIfAbsent(each, Telegram::decode);
      if (decoded instanceof Decoded.Refused<Telegram> refused) {
        report.accept(Constraint.MESSAGE_FORM, refused.detail());
        return List.of();
      }
      Telegram telegram = decoded.orElseThrow();
      if (!telegram.fitsBalise()) {
        report.accept(Constraint.TELEGRAM_SIZE, telegram.bits().length() + " bits");
      }
      if (!telegram.group().equals(point.group())) {
        report.accept(Constraint.IDENTITY, "its header names group " + telegram.group());
      }
      if (!telegram.isLinked() && point instanceof Vip) {
        report.accept(Constraint.LINKING_USED, "Q_LINK is 0");
      }
      if (telegram.position() != telegrams.size() || telegram.groupSize() != bits.size()) {
        report.accept(
            Constraint.MESSAGE_FORM,
            "N_PIG and N_TOTAL do not count its " + bits.size() + " telegrams");
      }
      telegrams.add(telegram);
    }
    if (telegrams.stream()
            .map(it -> it.get(M_MCOUNT))
            .filter(count -> count != 255)
            .distinct()
            .count()
        > 1) {
      report.accept(Constraint.MESSAGE_FORM, "its telegrams differ in M_MCOUNT");
    }
    List<Problem> problems =
        Stream.concat(
                telegrams.stream().flatMap(it -> it.problems().stream()),
                Composition.ofGroup(telegrams).stream())
            .toList();
    problems.forEach(problem -> report.accept(Constraint.MESSAGE_FORM, problem.detail()));
    return problems.isEmpty() ? telegrams : List.of();
  }

  private void judge(
      List<Packet> packets,
      TrackPosition reference,
      List<DirectedTrack> onward,
      Optional<Allowance> allowed,
      BiConsumer<Constraint, String> report) {
    var contents = Contents.of(packets, point.group().nidC());
    var check =
        new ContentsCheck(contents, runs(reference, onward, contents.reachM(), false), report);
    check.linking();
    if (allowed.isPresent()) {
      check.authority(allowed.get());
      check.announcesNextPoint();
    } else if (contents.authority().isPresent()) {
      check.authority(Allowance.ONE_BLOCK);
    }
  }

  /** Infill from a point in rear of the main signal, which must be the next on some way. */
  private void judgeInAdvance(
      GroupId main,
      List<Packet> packets,
      Optional<Allowance> allowed,
      BiConsumer<Constraint, String> report) {
    double rangeM = map.design().rules().get(Rule.ANNOUNCEMENT_RANGE_M);
    for (Run run : runs(point.position(), known, rangeM, true)) {
      Optional<Landmark> next =
          run.met().stream()
              .map(OnRoute::item)
              .filter(Run.Met::isMainSignal)
              .map(Run.Met::landmark)
              .findFirst();
      if (next.orElse(null) instanceof InformationPoint signal && signal.group().equals(main)) {
        int index = known.indexOf(signal.position().directedTrack());
        boolean onOwnTrack =
            signal.position().directedTrack().equals(point.position().directedTrack());
        List<DirectedTrack> onward =
            index >= 0 || onOwnTrack ? known.subList(index + 1, known.size()) : List.of();
        judge(
            packets,
            signal.position(),
            onward,
            allowed.or(() -> Optional.of(Allowance.STOP)),
            report);
        return;
      }
    }
    report.accept(Constraint.INFILL_REFERENCE, "group " + main + " is not the next main signal");
  }

  private List<Run> runs(
      TrackPosition from, List<DirectedTrack> onward, double reachM, boolean toMain) {
    return runs.computeIfAbsent(
        List.of(from, reachM, toMain), key -> Run.from(map, from, onward, reachM, toMain));
  }
}
