package lineside.maps.site;

import java.util.List;
import java.util.OptionalDouble;
import lineside.maps.SignalRole;
import lineside.signalling.internal.frame.FrameRole;

/**
 * A signal of a site.
 *
 * @param frames none if a camera cannot read it
 * @param balises whether it switches real balises, and so gets no VIP
 */
public record SiteSignal(
    String id,
    Place place,
    List<SiteFrame> frames,
    SignalRole role,
    boolean needsExpectedAspect,
    boolean balises,
    OptionalDouble visibilityM,
    OptionalDouble infillM,
    OptionalDouble boardSpeedKmh,
    Numbering numbering) {

  /** Copies the list. */
  public SiteSignal {
    frames = List.copyOf(frames);
  }

  /** A light signal whose role is that of its frames, and which follows the engineering rules. */
  public static SiteSignal of(String id, Place place, SiteFrame... frames) {
    return of(id, place, List.of(frames), roleOf(List.of(frames)), OptionalDouble.empty());
  }

  /** A signal with a given role, which follows the engineering rules. */
  public static SiteSignal of(
      String id, Place place, List<SiteFrame> frames, SignalRole role, OptionalDouble boardKmh) {
    var byRule = OptionalDouble.empty();
    return new SiteSignal(
        id, place, frames, role, false, false, byRule, byRule, boardKmh, Numbering.ANY);
  }

  /** A signal that no camera will read. */
  public static SiteSignal unread(String id, Place place, SignalRole role) {
    return of(id, place, List.of(), role, OptionalDouble.empty());
  }

  /** The role that frames give their signal: main, unless they can only announce. */
  public static SignalRole roleOf(List<SiteFrame> frames) {
    List<FrameRole> roles = frames.stream().map(frame -> frame.type().role()).toList();
    if (roles.contains(FrameRole.MAIN) || roles.contains(FrameRole.COMBINED)) {
      return SignalRole.MAIN;
    }
    if (roles.contains(FrameRole.DISTANT)) {
      return SignalRole.DISTANT;
    }
    return roles.contains(FrameRole.REPEATER) ? SignalRole.REPEATER : SignalRole.MAIN;
  }

  /** The same signal with Q_ACQUIRE = 1. */
  public SiteSignal needingExpectedAspect() {
    return new SiteSignal(
        id, place, frames, role, true, balises, visibilityM, infillM, boardSpeedKmh, numbering);
  }

  /** The same signal with real balises in place of a VIP. */
  public SiteSignal withBalises() {
    return new SiteSignal(
        id,
        place,
        frames,
        role,
        needsExpectedAspect,
        true,
        visibilityM,
        infillM,
        boardSpeedKmh,
        numbering);
  }

  /** The same signal, visible and giving infill from that far. */
  public SiteSignal visibleFrom(double distanceM) {
    var area = OptionalDouble.of(distanceM);
    return new SiteSignal(
        id,
        place,
        frames,
        role,
        needsExpectedAspect,
        balises,
        area,
        area,
        boardSpeedKmh,
        numbering);
  }
}
