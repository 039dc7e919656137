package lineside.etcs.obu.internal.position;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.TrainPosition;
import lineside.etcs.obu.train.Cab;

/** Keeps the train position, the list of LRBGs and the references of stored data (3.6.1, 3.6.4). */
public final class Positioning {
  /** 3.6.2.2.2 c) asks for the last eight that were reported, and not every one is. */
  private static final int LRBGS_KEPT = 48;

  /** Older references follow 3.6.4.3 whatever the rule, which bounds the memory. */
  private static final int REFERENCES_KEPT = 64;

  private final Relocation rule;
  private final Deque<PassedGroup> lrbgs = new ArrayDeque<>();
  private final Deque<ReferenceGroup> references = new ArrayDeque<>();
  private Fix fix = new Fix(new Reading(0, 0, 0, 0, 0, 0), 0, 0);
  private Cab orientation = Cab.A;
  private boolean fixed;
  private boolean invalid;
  private double antennaM;
  private double nationalAccuracyM;
  private boolean accuracyIsNational;

  /** Starts with an unknown position, oriented towards cab A. */
  public Positioning(Relocation rule) {
    this.rule = rule;
  }

  /** Makes a cab the front, with the balise antenna this far behind it (5.12.2.5). */
  public void orient(Cab cab, double antennaBehindFrontM) {
    orientation = cab;
    antennaM = antennaBehindFrontM;
  }

  /** The active cab, or the one that was active last (3.6.1.5). */
  public Cab orientation() {
    return orientation;
  }

  /** The front end at a reading, counted from the present LRBG (3.6.4.4). */
  public Front frontAt(Reading now) {
    double estimatedM = Reading.sign(orientation) * (now.distanceM() + fix.offsetM()) + antennaM;
    if (!fixed) {
      return new Front(estimatedM, estimatedM, estimatedM, antennaM);
    }
    Reading then = fix.reading();
    double fixedM = fix.accuracyM() + then.errorM() + now.errorM();
    double overM = Math.abs(now.driftBehindM(orientation) - then.driftBehindM(orientation));
    double underM = Math.abs(now.driftAheadM(orientation) - then.driftAheadM(orientation));
    return new Front(
        estimatedM, estimatedM - fixedM - overM, estimatedM + fixedM + underM, antennaM);
  }

  /** Sets Q_NVLOCACC, which holds for every group that linking did not announce (3.6.4.2.3). */
  public void nationalAccuracy(double accuracyM) {
    nationalAccuracyM = accuracyM;
    if (accuracyIsNational && !lrbgs.isEmpty() && fix.accuracyM() != accuracyM) {
      fix = new Fix(fix.reading(), fix.axisM(), accuracyM);
      for (ReferenceGroup reference : references) {
        Fix own = reference.ownFix();
        if (own != null) {
          reference.detach(own, fix, false);
        }
      }
    }
  }

  /** The location accuracy of the LRBG. */
  public double accuracyM() {
    return fix.accuracyM();
  }

  /** A position as a place that can be stored. */
  public Location locate(double positionM) {
    ReferenceGroup latest = lrbgs.isEmpty() ? null : lrbgs.getLast().location().reference();
    ReferenceGroup reference =
        latest != null && latest.cab() == orientation
            ? latest
            : remember(new ReferenceGroup(orientation, 0));
    return new Location(reference, positionM - reference.nominalM());
  }

  /** The groups that have become the LRBG since the one at this place, oldest first. */
  public List<PassedGroup> lrbgsAfter(Location sender) {
    return lrbgs.stream()
        .dropWhile(group -> !group.location().reference().equals(sender.reference()))
        .skip(1)
        .toList();
  }

  /** The last relevant balise group; empty while the position is unknown. */
  public Optional<PassedGroup> lrbg() {
    return Optional.ofNullable(lrbgs.peekLast());
  }

  /** The latest passage of a group that has been the LRBG (3.6.2.2.2 c). */
  public Optional<PassedGroup> passed(GroupId id) {
    return lrbgs.stream().filter(group -> group.id().equals(id)).reduce((earlier, later) -> later);
  }

  /** A passed group's place under the present orientation. */
  public Location placeOf(PassedGroup group) {
    Location place = group.location();
    return place.orientation() == orientation ? place : locate(-place.estimatedM());
  }

  /** The train's orientation in a passed group's co-ordinate system, if it has one. */
  public Optional<Orientation> orientationIn(PassedGroup group) {
    return group.direction().map(d -> orientation == Cab.A ? d : d.opposite());
  }

  /**
   * The direction reference that the group before gives to a passed one (3.4.2.3.3.2 to
   * 3.4.2.3.3.5).
   */
  public Optional<Bearing> bearingOf(GroupId id) {
    Optional<Bearing> bearing = Optional.empty();
    PassedGroup before = null;
    for (PassedGroup group : lrbgs) {
      if (group.id().equals(id) && (before == null || !before.id().equals(id))) {
        Orientation faces =
            group.towards() == orientation ? Orientation.NOMINAL : Orientation.REVERSE;
        bearing =
            Optional.ofNullable(before)
                .filter(b -> b.towards() == group.towards())
                .map(b -> new Bearing(b.id(), faces));
      }
      before = group;
    }
    return bearing;
  }

  /**
   * Gives a single balise a co-ordinate system, relative to its direction reference (3.4.2.3.3.6).
   */
  public void assign(GroupId id, Orientation assigned) {
    bearingOf(id)
        .ifPresent(
            bearing -> {
              boolean cabAAlong =
                  (bearing.orientation() == Orientation.NOMINAL) == (orientation == Cab.A);
              Optional<Orientation> ofCabA =
                  Optional.of(cabAAlong ? assigned : assigned.opposite());
              List<PassedGroup> all = List.copyOf(lrbgs);
              lrbgs.clear();
              for (PassedGroup group : all) {
                lrbgs.add(
                    group.id().equals(id) && group.direction().isEmpty()
                        ? new PassedGroup(
                            id, ofCabA, group.location(), group.timeS(), group.towards())
                        : group);
              }
            });
  }

  /** Makes the position unknown (5.4.3.2 A24, A39). */
  public void forget() {
    lrbgs.clear();
    invalid = false;
  }

  /** Takes a position that was kept through power-off as that of this reading (4.10). */
  public void restore(TrainPosition kept, Reading now, boolean valid) {
    double doubtM = Math.max(kept.doubtOverM(), kept.doubtUnderM());
    fix = new Fix(now, Reading.sign(orientation) * (kept.distanceM() - antennaM), doubtM);
    fixed = true;
    invalid = !valid;
    lrbgs.addLast(
        new PassedGroup(
            kept.lrbg(),
            kept.orientation().map(d -> orientation == Cab.A ? d : d.opposite()),
            new Location(remember(referenceAt(0)), 0),
            now.timeS(),
            orientation));
  }

  /** Whether the train may have been moved since its position was stored (5.4.2.1). */
  public boolean isInvalid() {
    return invalid;
  }

  /** The RBC has confirmed the stored position (5.4.3.2 A35). */
  public void confirm() {
    invalid = false;
  }

  /** The position relative to the LRBG; empty while it is unknown. */
  public Optional<TrainPosition> positionAt(Reading reading) {
    Front front = frontAt(reading);
    return lrbg()
        .map(
            group -> {
              int turned = group.location().orientation() == orientation ? 1 : -1;
              return new TrainPosition(
                  group.id(),
                  front.estimatedM() - turned * group.location().estimatedM(),
                  front.estimatedM() - front.minSafeM(),
                  front.maxSafeM() - front.estimatedM(),
                  orientationIn(group));
            });
  }

  /**
   * Makes a linked group the LRBG, resets the confidence interval and relocates (3.6.4.3).
   *
   * @param direction the train's orientation in the group's co-ordinate system
   * @param announced where linking placed the group; empty across a linking hole
   * @return the group's location reference
   */
  public Location passLinked(
      GroupId id, Optional<Orientation> direction, Sighting seen, Optional<Location> announced) {
    if (invalid) {
      forget(); // the distance to the former LRBG means nothing
    }
    double measuredM = measuredM(seen);
    boolean linked = announced.filter(at -> !at.reference().measuredOnly()).isPresent();
    double placeM = linked ? announced.orElseThrow().nominalM() : measuredM;
    Fix former = fix;
    fix = fixOf(seen, placeM);
    fixed = true;
    accuracyIsNational = seen.accuracyM().isEmpty();
    for (ReferenceGroup reference : references) {
      relocate(reference, former, linked);
    }
    if (!linked) {
      announced.ifPresent(at -> at.reference().attach(placeM - at.nominalM()));
    }
    Location location = new Location(remember(referenceAt(placeM)), 0);
    if (lrbgs.size() == LRBGS_KEPT) {
      lrbgs.removeFirst();
    }
    Optional<Orientation> ofCabA = direction.map(d -> orientation == Cab.A ? d : d.opposite());
    Cab towards = seen.reading().speedMps() < 0 ? Cab.B : Cab.A;
    lrbgs.addLast(new PassedGroup(id, ofCabA, location, seen.reading().timeS(), towards));
    return location;
  }

  /** Gives an unlinked group's data a confidence interval of its own (3.6.1.4, 3.6.4.7). */
  public Location passUnlinked(Sighting seen) {
    double measuredM = measuredM(seen);
    Fix own = fixOf(seen, measuredM);
    ReferenceGroup reference = remember(referenceAt(measuredM));
    if (lrbgs.isEmpty()) {
      // The interval must grow from somewhere, although the position stays unknown.
      fix = own;
      fixed = true;
    }
    reference.detach(own, fix, true);
    if (rule == Relocation.STANDARD) {
      references.stream()
          .filter(ReferenceGroup::measuredOnly)
          .forEach(earlier -> earlier.detach(own, fix, true)); // 3.6.4.7.2
    }
    return new Location(reference, 0);
  }

  /** Linking that arrives late gives the distance from its sender to a passed group (3.6.4.3 a). */
  public void linkTo(PassedGroup group, Location announced) {
    announced.reference().attach(group.location().nominalM() - announced.nominalM());
  }

  private void relocate(ReferenceGroup reference, Fix former, boolean linked) {
    Fix own = Objects.requireNonNullElse(reference.ownFix(), former);
    Cab cab = reference.cab();
    boolean byLinking = linked && !reference.measuredOnly();
    boolean shortens = fix.maxOffsetM(cab) > own.maxOffsetM(cab);
    if (rule == Relocation.LEAST_RESTRICTIVE && !lrbgs.isEmpty() && (shortens || !byLinking)) {
      reference.detach(own, fix, !byLinking);
    } else {
      reference.attach(byLinking ? 0 : Reading.sign(cab) * (fix.offsetM() - own.offsetM()));
    }
  }

  private double measuredM(Sighting seen) {
    return frontAt(seen.reading()).estimatedM() - (seen.atFrontEnd() ? 0 : antennaM);
  }

  private Fix fixOf(Sighting seen, double placeM) {
    double antennaAtM = placeM - (seen.atFrontEnd() ? antennaM : 0);
    return new Fix(
        seen.reading(),
        Reading.sign(orientation) * antennaAtM,
        seen.accuracyM().orElse(nationalAccuracyM));
  }

  private ReferenceGroup referenceAt(double placeM) {
    return new ReferenceGroup(orientation, Reading.sign(orientation) * placeM);
  }

  private ReferenceGroup remember(ReferenceGroup reference) {
    if (references.size() == REFERENCES_KEPT) {
      ReferenceGroup oldest = references.removeFirst();
      oldest.attach(oldest.measuredOnly() ? oldest.estimatedShiftM() : 0);
    }
    references.addLast(reference);
    return reference;
  }

  /**
   * When a group's location reference was passed.
   *
   * @param atFrontEnd whether the front end passed it then, as for a virtual group, or the antenna
   * @param accuracyM the location accuracy, where linking gives one
   */
  public record Sighting(Reading reading, boolean atFrontEnd, OptionalDouble accuracyM) {}
}
