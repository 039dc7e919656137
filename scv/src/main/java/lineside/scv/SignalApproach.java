package lineside.scv;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.maps.LightSignal;
import lineside.maps.SignalRole;
import lineside.maps.Vip;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** The function "provide ERTMS/ETCS data" (TAURO 9.2.4) for one approach to one signal. */
final class SignalApproach {
  /** Infill is repeated, so that a lost message or an on-board that came up late is made good. */
  private static final double INFILL_REPEAT_S = 1;

  /** An authority that ends at the signal may seem to end this far past it, by location errors. */
  private static final double PAST_THE_SIGNAL_M = 50;

  final LightSignal signal;
  final AspectAcquisition acquisition;

  private final Confirmation confirmation;

  private Vip vip;
  private Reading announced = Reading.none(Withheld.NOT_DETECTED);
  private Reading latest = announced;
  private @Nullable SignalVector infillSent;
  private double infillSentS;
  private double confirmedFreeS = Double.POSITIVE_INFINITY;
  private boolean provedFreeBefore;
  private double distanceM = Double.POSITIVE_INFINITY;

  SignalApproach(Vip vip, ScvSettings settings) {
    this.vip = vip;
    this.signal = vip.signal().orElseThrow();
    this.acquisition = new AspectAcquisition(signal, settings);
    this.confirmation = new Confirmation(settings);
  }

  Vip vip() {
    return vip;
  }

  /** The last known distance to the VIP. */
  double distanceM() {
    return distanceM;
  }

  void moveTo(double newDistanceM) {
    distanceM = newDistanceM;
  }

  /** An estimate that has overshot a VIP not yet crossed is still at it. */
  boolean isInInfillArea() {
    return signal.infill().contains(Math.max(0, distanceM));
  }

  boolean isInVisibilityArea() {
    return signal.visibility().contains(Math.max(0, distanceM));
  }

  /** The train runs under an authority that proves the track free up to the signal. */
  void proveTrackFree() {
    provedFreeBefore = true;
  }

  /** Whether the infill on board, if it was taken, lets the train pass on sight. */
  boolean hasAdmittedOnSight() {
    return provedFreeBefore && infillSent != null && isOnSight(infillSent);
  }

  /** Whether the last infill ends the authority at the signal. */
  boolean hasSentStop() {
    return infillSent != null && AspectAcquisition.stopsTrain(infillSent);
  }

  private static boolean isOnSight(SignalVector vector) {
    return AspectMeaning.of(vector).authority() == Authority.ON_SIGHT;
  }

  /** Empty while the signal is too far off to be read. */
  Optional<TargetAspect> aspect(Optional<Withheld> positionDoubt) {
    Optional<SignalVector> held =
        acquisition
            .lastSafe()
            .map(AspectAcquisition.Safe::vector)
            .filter(it -> positionDoubt.isEmpty() || AspectAcquisition.stopsTrain(it));
    return held.isEmpty() && !latest.exists() && distanceM > signal.visibility().startM()
        ? Optional.empty()
        : Optional.of(new TargetAspect(latest.vector(), latest.doubt(), held));
  }

  /** The driver can vouch only for track that is in sight. */
  void confirmTrackFree(double timeS) {
    if (asksTrackAheadFree()) {
      confirmedFreeS = timeS;
    }
  }

  boolean asksTrackAheadFree() {
    return signal.role() == SignalRole.MAIN
        && distanceM <= signal.visibility().startM()
        && Double.isInfinite(confirmedFreeS);
  }

  /**
   * Builds the target aspect, and sends the infill that follows from it.
   *
   * @param authorityM how far ahead the train's authority ends
   */
  void cycle(Optional<Withheld> positionDoubt, double authorityM, Outbox out) {
    Reading target = acquisition.assemble(out.timeS, distanceM, positionDoubt);
    latest = target;
    if (!target.vector().equals(announced.vector()) || target.isSafe() != announced.isSafe()) {
      announced = target;
      out.events.add(
          new ScvEvent.AspectChanged(out.timeS, vip, target.vector(), target.doubt(), distanceM));
    }
    boolean inArea = isInInfillArea();
    confirmation.take(target, signal.role() == SignalRole.MAIN && isInVisibilityArea(), out.timeS);
    boolean overdue = confirmation.isOverdue(out.timeS, distanceM);
    if (overdue) {
      acquisition.revoke();
    }
    // Past the area's end no proceed is sent, but one that was sent is still corrected.
    boolean corrects = infillSent != null && !target.vector().equals(infillSent);
    if (target.isSafe() && (inArea || corrects)) {
      sendInfill(target.vector(), acquisition.perceivedS(), out);
    } else if (!target.isSafe() && acquisition.saysStop(out.timeS)) {
      if (inArea || infillSent != null) {
        double seenS = target.exists() ? acquisition.perceivedS() : out.timeS;
        sendInfill(SignalVector.STOP, seenS, out);
      }
    } else if (acquisition.lastSafe().isEmpty()) {
      withdraw(out);
      // An earlier signal gave this authority. Unread, this one will trip the train at full speed.
      if ((overdue || confirmation.isBlind(out.timeS))
          && inArea
          && authorityM > distanceM + PAST_THE_SIGNAL_M) {
        sendInfill(SignalVector.STOP, out.timeS, out);
      }
    }
  }

  /** Takes back the infill that was sent, by the infill of STOP. */
  void withdraw(Outbox out) {
    if (infillSent != null) {
      sendInfill(SignalVector.STOP, out.timeS, out);
    }
  }

  /** The journey beyond the signal has changed, and with it what each aspect's telegrams say. */
  void reroute(Vip onNewRoute, Outbox out) {
    if (!onNewRoute.telegrams().equals(vip.telegrams())) {
      withdraw(out);
    }
    vip = onNewRoute;
  }

  /**
   * Sends the main message (9.2.4.3), or none. An unread distant signal counts as "expect stop".
   *
   * @param positionDoubt why the crossing itself cannot be relied on
   */
  void cross(
      double crossedS, boolean trackProvedFree, Optional<Withheld> positionDoubt, Outbox out) {
    acquisition.expire(crossedS, 0);
    Optional<AspectAcquisition.Safe> safe = acquisition.lastSafe();
    Optional<Withheld> withheld =
        safe.isEmpty()
            ? positionDoubt.or(() -> Optional.of(acquisition.lacking()))
            : objection(safe.get(), trackProvedFree, positionDoubt);
    Optional<SignalVector> used =
        safe.filter(it -> withheld.isEmpty()).map(AspectAcquisition.Safe::vector);
    out.events.add(new ScvEvent.SignalPassed(crossedS, vip, used, withheld));
    if (used.isPresent()) {
      double ageS = crossedS - safe.orElseThrow().timeS();
      List<Bits> telegrams =
          vip.telegrams().main(used.get()).stream()
              .map(bits -> SectionTimers.shortened(bits, ageS))
              .toList();
      out.main(vip, used, crossedS, telegrams);
    } else if (signal.role() != SignalRole.MAIN
        && positionDoubt.isEmpty()
        && !vip.telegrams().main(SignalVector.STOP).isEmpty()) {
      out.main(
          vip, Optional.of(SignalVector.STOP), crossedS, vip.telegrams().main(SignalVector.STOP));
    }
  }

  private Optional<Withheld> objection(
      AspectAcquisition.Safe safe, boolean trackProvedFree, Optional<Withheld> positionDoubt) {
    if (vip.telegrams().main(safe.vector()).isEmpty()) {
      return Optional.of(Withheld.NO_TELEGRAM);
    }
    if (AspectAcquisition.stopsTrain(safe.vector())) {
      return Optional.empty();
    }
    // A train in front may have put the signal back to STOP: it must be seen after that one left.
    // The infill of an on-sight aspect itself takes the train out of Full Supervision.
    boolean onSight = isOnSight(safe.vector());
    boolean free =
        trackProvedFree
            || (onSight && provedFreeBefore)
            || signal.role() != SignalRole.MAIN
            || safe.timeS() >= confirmedFreeS;
    return free ? positionDoubt : Optional.of(Withheld.TRACK_AHEAD_UNCONFIRMED);
  }

  private void sendInfill(SignalVector vector, double seenS, Outbox out) {
    SignalVector served = vip.telegrams().infill(vector).isEmpty() ? SignalVector.STOP : vector;
    List<Bits> telegrams = vip.telegrams().infill(served);
    boolean repeat = served.equals(infillSent);
    if (!telegrams.isEmpty() && (!repeat || out.timeS - infillSentS >= INFILL_REPEAT_S)) {
      out.infill(vip, served, seenS, telegrams, repeat);
      infillSent = served;
      infillSentS = out.timeS;
    }
  }
}
