package lineside.maps.check;

import static lineside.maps.check.Findings.metres;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import lineside.etcs.language.GroupId;
import lineside.maps.DirectedTrack;
import lineside.maps.InformationPoint;
import lineside.maps.OnRoute;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;

/** Holds what one message says against the track in advance of its location reference. */
final class ContentsCheck {
  /** Distances are rounded to the metre. */
  private static final double ROUNDING_M = 1.1;

  /** A user's EOA may lie a little beyond the point, at the signal itself (Subset-026 3.8.3.7). */
  private static final double AT_SIGNAL_M = 20;

  private final Contents contents;
  private final BiConsumer<Constraint, String> report;
  private final List<Run> runs;

  ContentsCheck(Contents contents, List<Run> runs, BiConsumer<Constraint, String> report) {
    this.contents = contents;
    this.report = report;
    // Linking tells which of the ways the message was made for.
    List<Run> linked = runs.stream().filter(run -> firstMisplaced(run).isEmpty()).toList();
    this.runs = linked.isEmpty() ? runs : linked;
  }

  void linking() {
    Run run = runs.get(0);
    firstMisplaced(run)
        .ifPresent(
            link ->
                report.accept(
                    Constraint.LINKING_DISTANCE,
                    "no route has group "
                        + link.group()
                        + " at "
                        + metres(link.distanceM())
                        + " in that direction"));
    for (Contents.Linked link : contents.links()) {
      Optional<Run.Met> met = find(run, link);
      boolean isVip = met.filter(it -> it.landmark() instanceof Vip).isPresent();
      if (met.isPresent() && isVip != contents.virtual().contains(link.group())) {
        report.accept(
            Constraint.LINKING_USED,
            "packet 44 must mark exactly the VIPs; see group " + link.group());
      }
      if (isVip && met.get().isMainSignal() && !link.trips()) {
        report.accept(Constraint.LINKING_REACTION, met.get().landmark().id());
      }
    }
  }

  void authority(Allowance allowed) {
    if (contents.authority().isEmpty()) {
      if (allowed.blocks() == 0) {
        report.accept(Constraint.AUTHORITY, "a stop has no packet 12 to say so");
      }
      return;
    }
    Contents.Authority authority = contents.authority().get();
    if (authority.speedKmh() > allowed.speedKmh()) {
      report.accept(
          Constraint.AUTHORITY,
          "V_MAIN is " + (int) authority.speedKmh() + " km/h, not " + (int) allowed.speedKmh());
    }
    if (allowed.onSight() && !contents.onSight() && authority.speedKmh() > 0) {
      report.accept(Constraint.AUTHORITY, "a move on sight has no mode profile");
    }
    double coveredM = Math.min(contents.speedsEndM(), contents.gradientsEndM());
    if (coveredM < authority.supervisedM()) {
      report.accept(
          Constraint.COVERAGE,
          "they reach " + metres(coveredM) + " of " + metres(authority.supervisedM()));
    }
    for (Run run : runs) {
      extent(run, authority, allowed);
      lineSpeeds(run, authority.supervisedM());
    }
  }

  private void extent(Run run, Contents.Authority authority, Allowance allowed) {
    if (authority.supervisedM() > run.lengthM() + ROUNDING_M) {
      report.accept(
          Constraint.AUTHORITY, "it runs beyond the track's end at " + metres(run.lengthM()));
    }
    if (allowed.blocks() == 0 && authority.endM() > AT_SIGNAL_M) {
      report.accept(Constraint.AUTHORITY, "it runs " + metres(authority.endM()) + " beyond a stop");
    }
    List<Run.Met> passed =
        run.met().stream()
            .filter(
                at -> at.item().isMainSignal() && at.distanceM() + AT_SIGNAL_M < authority.endM())
            .map(OnRoute::item)
            .toList();
    double endKmh = passed.isEmpty() ? authority.endSpeedKmh() : authority.speedKmh();
    if (!passed.isEmpty() && passed.size() >= allowed.blocks()) {
      report.accept(
          Constraint.AUTHORITY, "it passes " + passed.get(passed.size() - 1).landmark().id());
    } else if (endKmh > (allowed.blocks() > 1 ? allowed.nextSpeedKmh() : 0)) {
      report.accept(Constraint.AUTHORITY, "it allows " + (int) endKmh + " km/h at the next signal");
    }
    for (Run.Met signal : passed) {
      if (contents.links().stream().noneMatch(link -> isGroup(signal, link.group()))) {
        report.accept(
            Constraint.LINKING_USED,
            "the authority passes " + signal.landmark().id() + " unlinked");
      }
    }
  }

  /** Where only one way leads through the authority, the points on it must be announced. */
  void announcesNextPoint() {
    double endM = contents.authority().map(Contents.Authority::endM).orElse(0.0) + ROUNDING_M;
    if (runs.size() == 1 && contents.links().isEmpty()) {
      runs.get(0).met().stream()
          .takeWhile(
              at -> !(at.item().isMainSignal() && at.item().landmark() instanceof UnreadSignal))
          .filter(at -> at.distanceM() <= endM && at.item().landmark() instanceof InformationPoint)
          .findFirst()
          .ifPresent(
              at ->
                  report.accept(
                      Constraint.LINKING_USED,
                      "it does not announce " + at.item().landmark().id()));
    }
  }

  private void lineSpeeds(Run run, double untilM) {
    for (OnRoute<DirectedTrack> track : run.tracks()) {
      double fromM = track.distanceM() + ROUNDING_M;
      double toM = Math.min(untilM, track.distanceM() + track.item().lengthM()) - ROUNDING_M;
      for (Contents.Speed speed : contents.speeds()) {
        if (Math.max(fromM, speed.fromM()) < Math.min(toM, speed.toM())
            && speed.kmh() > track.item().speedKmh()) {
          report.accept(
              Constraint.LINE_SPEED, (int) speed.kmh() + " km/h on track " + track.item());
        }
      }
    }
  }

  private Optional<Contents.Linked> firstMisplaced(Run run) {
    return contents.links().stream()
        .filter(link -> link.group().nidBg() != GroupId.UNKNOWN_BG && find(run, link).isEmpty())
        .findFirst();
  }

  private static Optional<Run.Met> find(Run run, Contents.Linked link) {
    return run.met().stream()
        .filter(at -> Math.abs(at.distanceM() - link.distanceM()) <= link.accuracyM() + ROUNDING_M)
        .map(OnRoute::item)
        .filter(met -> met.facing() == link.nominal() && isGroup(met, link.group()))
        .findFirst();
  }

  private static boolean isGroup(Run.Met met, GroupId group) {
    return met.landmark() instanceof InformationPoint point && point.group().equals(group);
  }
}
