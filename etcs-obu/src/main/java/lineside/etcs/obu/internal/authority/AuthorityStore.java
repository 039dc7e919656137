package lineside.etcs.obu.internal.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.monitoring.ReleaseSpeed;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Positioning;
import org.jspecify.annotations.Nullable;

/** The authority in force: its updates (3.8.5) and its timers (3.8.4). */
public final class AuthorityStore {
  private final LocationTimer endTimer = new LocationTimer();
  private final LocationTimer overlapTimer = new LocationTimer();
  private @Nullable MovementAuthority current;

  /** The stored authority. */
  public Optional<MovementAuthority> current() {
    return Optional.ofNullable(current);
  }

  /** 4.10. */
  public void clear() {
    current = null;
    endTimer.stop();
    overlapTimer.stop();
  }

  /** Takes an authority in place of the whole stored one (3.8.5.1 a). */
  public Optional<Shortening> replace(MovementAuthority next, Front front) {
    MovementAuthority former = current;
    current = next;
    endTimer.renew(next.ending().endTimer(), next.end(), front);
    overlapTimer.renew(next.ending().overlap().map(Ending.Overlap::timer), next.end(), front);
    boolean shorter =
        former != null
            && !next.ending().isLimit() // 3.8.5.2.4
            && (former.ending().isLimit() // 3.8.5.1.4
                || former.supervisedLocation().isBeyond(next.supervisedLocation())); // 3.8.5.1.3
    return shorter ? shortened(ShorteningCause.SHORTER_AUTHORITY, next) : Optional.empty();
  }

  /** Takes an infill authority in place of what lies beyond its reference (3.8.5.1 b). */
  public Optional<Shortening> infill(MovementAuthority infill, Front front) {
    return current == null ? Optional.empty() : replace(current.continuedBy(infill), front);
  }

  /** 3.8.5.2.2. */
  public void reposition(Location sectionEnd, Front front) {
    if (current != null) {
      current = current.repositioned(front.estimatedM(), sectionEnd);
    }
  }

  /** Ends the authority at the train, with no release speed (A.3.4.1.3 [11]). */
  public Shortening withdrawToTrain(ShorteningCause cause, Location estimated, Location maxSafe) {
    if (current != null) {
      Location end = estimated.orNearer(current.end());
      double marginM = maxSafe.orNearer(current.fullLength()).estimatedM() - end.estimatedM();
      current = current.withdrawnTo(end, new Ending.Margin(marginM, ReleaseSpeed.NONE));
    }
    return new Shortening(cause, maxSafe);
  }

  /** Makes a stop location the EOA and SvL, unless it lies beyond the end (3.10.2.2). */
  public Optional<Shortening> stopAt(Location stop) {
    if (current == null || stop.isBeyond(current.end())) {
      return Optional.empty();
    }
    current = current.withdrawnTo(stop, Ending.Margin.NONE);
    return shortened(ShorteningCause.EMERGENCY_STOP, current);
  }

  /** Runs the timers. Call again after a shortening, as another timer may have expired too. */
  public Optional<Shortening> superviseTimers(
      double timeS, Front front, boolean standstill, Positioning positioning) {
    MovementAuthority authority = current;
    if (authority == null) {
      return Optional.empty();
    }
    Ending ending = authority.ending();
    if (endTimer.expired(ending.endTimer(), authority.end(), front, timeS)) { // 3.8.4.1.2
      return Optional.of(
          withdrawToTrain(
              ShorteningCause.END_SECTION_TIMER,
              positioning.locate(front.estimatedM()),
              positioning.locate(front.maxSafeM())));
    }
    Optional<Ending.Timer> overlap = ending.overlap().map(Ending.Overlap::timer);
    if (overlapTimer.expired(overlap, authority.end(), front, timeS)
        || (overlapTimer.isRunning() && standstill)) { // 3.8.4.4.2, 3.8.4.4.3
      current = new MovementAuthority(authority.sections(), ending.withoutOverlap());
      return shortened(ShorteningCause.OVERLAP_TIMER, current);
    }
    if (ending.isLimit() && timeS > ending.targetExpiresS()) { // 3.8.4.3.2
      current = new MovementAuthority(authority.sections(), ending.withoutTargetSpeed());
      return shortened(ShorteningCause.TARGET_SPEED_TIMER, current);
    }
    return superviseSections(authority, timeS, front);
  }

  private Optional<Shortening> superviseSections(
      MovementAuthority authority, double timeS, Front front) {
    List<Section> sections = new ArrayList<>(authority.sections());
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      Section.Timer timer = section.timer().orElse(null);
      if (timer != null && timeS > timer.expiresS()) { // 3.8.4.2.2
        current =
            authority.withdrawnTo(section.start(), new Ending.Margin(0, ReleaseSpeed.NATIONAL));
        return shortened(ShorteningCause.SECTION_TIMER, current);
      }
      if (timer != null && front.minSafeM() > timer.stop().againstMinM()) { // 3.8.4.2.3
        sections.set(i, section.withoutTimer());
        current = new MovementAuthority(sections, authority.ending());
      }
    }
    return Optional.empty();
  }

  private static Optional<Shortening> shortened(ShorteningCause cause, MovementAuthority to) {
    return Optional.of(new Shortening(cause, to.supervisedLocation()));
  }
}
