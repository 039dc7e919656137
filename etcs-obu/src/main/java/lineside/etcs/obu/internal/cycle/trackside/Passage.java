package lineside.etcs.obu.internal.cycle.trackside;

import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.balise.Fault;
import lineside.etcs.obu.internal.balise.GroupMessage;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.linking.Candidate;
import lineside.etcs.obu.internal.linking.Link;
import lineside.etcs.obu.internal.linking.LinkingError;
import lineside.etcs.obu.internal.linking.Match;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.PassedGroup;
import lineside.etcs.obu.internal.position.Positioning;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.protection.MovementProtection;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;

/** The second stage: checks a group's message as A.3.3 lists, and locates the train by it. */
public final class Passage {
  private static final int REPOSITIONING = 16;

  private final Unit unit;
  private final Acceptance acceptance;
  private final Watch watch;
  private final ModeControl modes;
  private final Infill infill;

  public Passage(Unit unit, Acceptance acceptance, Watch watch, ModeControl modes) {
    this.unit = unit;
    this.acceptance = acceptance;
    this.watch = watch;
    this.modes = modes;
    infill = new Infill(unit, acceptance);
  }

  /** A group has been passed. What the train reached before it comes first (A.3.5.2). */
  void evaluate(GroupMessage message) {
    watch.supervise(message.firstReading(), message.firstReading());
    if (!unit.performs(ModeFunction.GROUP_CONSISTENCY)) {
      return;
    }
    Optional<PassedGroup> lrbg = unit.positioning.lrbg();
    double passedS = message.referenceReading().timeS();
    if (isReverseMovement(message.referenceReading())) {
      reject(message, Rejection.REVERSE_MOVEMENT, "");
    } else if (message.isVirtual() && lrbg.filter(g -> isNewer(g, message, passedS)).isPresent()) {
      reject(message, Rejection.UNTIMELY, "a later message has been used");
      obeyTripOrder(message, lrbg.orElseThrow());
    } else if (message.isLinked()) {
      evaluateLinked(message);
    } else {
      use(message, Optional.empty(), false);
    }
    modes.settle();
  }

  /** Virtual infill is taken like a loop's: it is no passed group and no location reference. */
  void evaluateInfill(GroupMessage message, double seenS) {
    Optional<Fault> fault = message.fault(true);
    if (fault.isPresent()) {
      reject(message, Rejection.INCONSISTENT, fault.get().detail());
    } else if (isReverseMovement(unit.now())) {
      reject(message, Rejection.REVERSE_MOVEMENT, "");
    } else {
      Orientation orientation =
          unit.linking.find(message.id()).map(Link::direction).orElse(Orientation.NOMINAL);
      Content content = Content.of(message, Optional.of(orientation), unit);
      infill.fromVirtualGroup(message.id(), content, seenS);
      modes.settle();
    }
  }

  /** Balises of which none could be read count as an unlinked group (3.16.2.2.1). */
  void unreadable(Reading reading) {
    if (unit.performs(ModeFunction.GROUP_CONSISTENCY) && !isReverseMovement(reading)) {
      unit.reject(Optional.empty(), Rejection.UNREADABLE, "");
      int nidC = unit.positioning.lrbg().map(group -> group.id().nidC()).orElse(0);
      unit.detect(ReportedError.UNLINKED_GROUP_MESSAGE, new GroupId(nidC, GroupId.UNKNOWN_BG));
      brakeForInconsistency();
    }
  }

  /** 3.17.3.5 d) and e). */
  void versionTooHigh() {
    if (unit.level().isEquipped() && unit.mode != Mode.RV) { // 4.4.18.1.12
      unit.tell(DriverOutput.TRACKSIDE_NOT_COMPATIBLE);
      unit.raised.add(Condition.VERSION_TOO_HIGH);
      modes.settle();
    }
  }

  private void evaluateLinked(GroupMessage message) {
    Optional<Orientation> orientation = ownOrientation(message);
    boolean repositions =
        message.telegrams().stream()
            .flatMap(telegram -> telegram.packets().stream())
            .anyMatch(p -> p.number() == REPOSITIONING && Orientation.isValid(p, orientation));
    Front front = unit.positioning.frontAt(message.referenceReading());
    Candidate group =
        new Candidate(message.id(), message.isVirtual(), orientation, repositions, front);
    if (!unit.performs(ModeFunction.LINKING_CONSISTENCY)) {
      use(message, unit.linking.passUnchecked(group), false);
      return;
    }
    Match match = unit.linking.check(group);
    match.errors().forEach(watch::react);
    switch (match.verdict()) {
      case TAKEN -> use(message, match.link(), match.link().isPresent());
      case NOT_ANNOUNCED -> reject(message, Rejection.NOT_ANNOUNCED, notAnnounced(message));
      case OUTSIDE_WINDOW -> reject(message, Rejection.OUTSIDE_WINDOW, "");
      case WRONG_DIRECTION -> reject(message, Rejection.WRONG_DIRECTION, "");
    }
  }

  private void use(GroupMessage message, Optional<Link> link, boolean linkingChecked) {
    Optional<Fault> fault = message.fault(linkingChecked);
    if (fault.isPresent()) {
      reject(message, Rejection.INCONSISTENT, fault.get().detail());
      if (linkingChecked) {
        watch.react(new LinkingError(LinkingFault.INCONSISTENT_MESSAGE, link.orElseThrow()));
      } else {
        unit.detect(
            message.isLinked()
                ? ReportedError.LINKED_GROUP_MESSAGE
                : ReportedError.UNLINKED_GROUP_MESSAGE,
            message.id()); // 3.16.4.2
        if (!message.inhibitsReactionTo(fault.get())) {
          brakeForInconsistency();
        }
      }
      return;
    }
    // A VIP serves one direction only, so that a single telegram needs no linking to have one.
    Optional<Orientation> orientation =
        ownOrientation(message)
            .or(() -> link.map(Link::direction)) // 3.4.2.3.2.2
            .or(() -> Optional.of(Orientation.NOMINAL).filter(unused -> message.isVirtual()));
    GroupId id = message.id();
    unit.events.add(new Event.GroupPassed(unit.timeS, id, message.isVirtual(), message.isLinked()));
    enterCountry(message);
    Location location = locate(message, orientation, link);
    if (unit.mode == Mode.SH && !unit.shunting.permits(id)) {
      unit.stopUnlessOverridden(
          Condition.GROUP_NOT_IN_SHUNTING_LIST, message.firstReading().timeS());
    }
    if (unit.mode == Mode.SR && !unit.staffResponsible.permits(id)) {
      unit.stopUnlessOverridden(
          Condition.GROUP_NOT_IN_STAFF_RESPONSIBLE_LIST, message.firstReading().timeS());
    }
    boolean byCrossing = Set.of(Mode.SL, Mode.PS, Mode.SH).contains(unit.mode); // 3.6.3.1.3
    Content content =
        Content.of(
            message, byCrossing ? message.crossing().or(() -> orientation) : orientation, unit);
    double timersS = message.firstReading().timeS();
    acceptance.evaluate(
        InformationSet.of(new Origin(id, location, timersS, false, false), content.own()));
    acceptance.switchLevel(message.firstReading());
    unit.geography.pass(id, location, orientation);
    modes.settle(); // 4.8.1.5
    infill.fromPassedGroup(id, content, timersS);
  }

  /** 3.15.9.5 d), 3.17.2.3, 3.17.2.6, 3.18.2.5. */
  private void enterCountry(GroupMessage message) {
    boolean hadValues = unit.nationalValues.packet().isPresent();
    unit.covers.enterCountry(message.id().nidC());
    unit.nationalValues.enterCountry(message.id().nidC());
    boolean mismatch = hadValues && unit.nationalValues.packet().isEmpty();
    if (mismatch || message.version().x() > unit.operatedVersion.x()) {
      unit.operate(message.version());
    }
    unit.positioning.nationalAccuracy(unit.national().distances().locationAccuracyM());
  }

  private Location locate(
      GroupMessage message, Optional<Orientation> orientation, Optional<Link> link) {
    Positioning.Sighting seen =
        new Positioning.Sighting(
            message.referenceReading(),
            message.isVirtual(),
            link.stream().mapToDouble(Link::accuracyM).findFirst());
    if (!message.isLinked()) {
      return unit.positioning.passUnlinked(seen);
    }
    // The distance to a repositioning group is only the longest possible: a linking hole.
    Optional<Location> announced = link.filter(l -> !l.isRepositioning()).map(Link::location);
    Location location = unit.positioning.passLinked(message.id(), orientation, seen, announced);
    link.filter(Link::isRepositioning).ifPresent(l -> unit.linking.continueFrom(l, location));
    return location;
  }

  /** The train's orientation in the group, as far as the group's own balises show it. */
  private Optional<Orientation> ownOrientation(GroupMessage message) {
    if (message.isVirtual()) {
      return message.crossing();
    }
    boolean backward = message.referenceReading().movesAgainst(unit.positioning.orientation());
    return message.crossing().map(crossing -> backward ? crossing.opposite() : crossing);
  }

  /** A signal that was passed at danger trips the train, however late that becomes known. */
  private void obeyTripOrder(GroupMessage message, PassedGroup lrbg) {
    if (!lrbg.id().equals(message.id()) && message.fault(true).isEmpty()) {
      Content content = Content.of(message, Optional.of(Orientation.NOMINAL), unit);
      if (content.own().stream().anyMatch(Storage::ordersStop)
          && unit.level() == Level.L1
          && !unit.override.wasActiveAt(message.firstReading().timeS())) {
        unit.raised.add(Condition.TRIP_ORDER);
      }
    }
  }

  private static boolean isNewer(PassedGroup lrbg, GroupMessage message, double passedS) {
    return lrbg.timeS() > passedS || (lrbg.timeS() == passedS && lrbg.id().equals(message.id()));
  }

  private String notAnnounced(GroupMessage message) {
    return unit.linking
        .find(message.id())
        .map(link -> "it was announced as " + (link.virtual() ? "virtual" : "physical"))
        .orElse("");
  }

  private boolean isReverseMovement(Reading reading) {
    return MovementProtection.isReverseMovement(unit.mode, reading, unit.positioning.orientation());
  }

  /**
   * 3.16.2.4.4, 3.16.2.5.1, but for 4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15.
   */
  private void brakeForInconsistency() {
    if (unit.mode != Mode.PT && unit.mode != Mode.RV && !unit.mode.isSlave()) {
      unit.brakeDemands.demand(BrakeReason.BALISE_MESSAGE);
    }
  }

  private void reject(GroupMessage message, Rejection reason, String detail) {
    unit.reject(Optional.of(message.id()), reason, detail);
  }
}
