package lineside.etcs.obu.internal.cycle.trackside;

import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.Q_ORIENTATION;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;

import java.util.Optional;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.internal.authority.Shortening;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Information;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.procedure.GroupList;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.EmergencyStops;
import lineside.etcs.obu.internal.radio.Handover;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrackAheadFree;
import lineside.etcs.obu.internal.radio.TrainPackets;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;

/**
 * The fourth stage for what concerns the radio: acts on accepted orders, from the RBC or from
 * balises.
 */
final class RadioOrders {
  private static final int SHUNTING_GROUPS = 49;
  private static final int STAFF_RESPONSIBLE_GROUPS = 63;

  private final Unit unit;
  private final Radio radio;
  private final Retention retention;

  RadioOrders(Unit unit, Retention retention) {
    this.unit = unit;
    this.retention = retention;
    radio = unit.radio;
  }

  /** Tells whether the information was of a kind that the radio uses. */
  boolean obey(Information item, InformationSet set) {
    Origin origin = set.origin();
    Fields content = item.content();
    switch (item.kind()) {
      case SESSION_MANAGEMENT -> manageSession(item.packet());
      case RADIO_NETWORK -> radio.sessions.terminals().select(content.get(NID_MN));
      case RBC_TRANSITION_ORDER -> orderHandover(item.packet(), origin);
      case RADIO_INFILL_AREA -> unit.infillAreas.order(item.packet(), origin.location());
      case MA_REQUEST_PARAMETERS -> radio.requests.accept(item.packet());
      case POSITION_REPORT_PARAMETERS ->
          radio.schedule.accept(item.packet(), origin.location(), unit.now());
      case TRACK_AHEAD_FREE_TO_BORDER ->
          radio
              .supervising()
              .ifPresent(
                  unused -> radio.requests.raiseAtBorder(content.group(origin.group().nidC())));
      case TSR_INHIBITION -> radio.revocableTsrsInhibited = true;
      case TRAIN_RUNNING_NUMBER -> takeRunningNumber(content.raw(NID_OPERATIONAL));
      case SR_AUTHORISATION -> authoriseStaffResponsible(content, set);
      case TRIP_EXIT_RECOGNITION -> {
        radio.tripExitRecognised = true;
        settle(Awaited.TRIP_EXIT_RECOGNITION);
      }
      case CONDITIONAL_STOP ->
          radio.replies.add(stopConditionally(content, origin).of(content.get(NID_EM)));
      case UNCONDITIONAL_STOP -> stopUnconditionally(content.get(NID_EM));
      case STOP_REVOCATION -> radio.stops.revoke(content.get(NID_EM));
      case SHUNTING_AUTHORISED -> grantShunting(set);
      case SHUNTING_REFUSED -> {
        if (settle(Awaited.SHUNTING_ANSWER)) {
          radio.tell(Notice.SHUNTING_REFUSED);
        }
      }
      case TRACK_AHEAD_FREE_REQUEST -> { // 3.15.5.6
        Location from = origin.location().plus(content.metres(D_TAFDISPLAY));
        radio.trackAheadFree = new TrackAheadFree(from, from.plus(content.metres(L_TAFDISPLAY)));
      }
      case CO_ORDINATE_ASSIGNMENT ->
          unit.positioning.assign(
              origin.group(),
              content.flag(Q_ORIENTATION) ? Orientation.NOMINAL : Orientation.REVERSE);
      case TRAIN_ACCEPTED -> unit.positioning.forget(); // 5.4.3.2 A24
      case TRAIN_REJECTED -> { // A39, A40
        unit.positioning.forget();
        radio.sessions.terminate(Peer::isRbc);
        radio.tell(Notice.TRAIN_REJECTED);
      }
      case POSITION_CONFIRMED -> unit.positioning.confirm(); // A35

      default -> {
        return false;
      }
    }
    return true;
  }

  /** 3.5.3.4 b), 3.5.3.13, 3.5.5.1 a). */
  private void manageSession(Packet order) {
    Contact named = Contact.in(order);
    Contact rbc = named.meansLastKnown() ? radio.contact.stored().orElse(null) : named;
    if (rbc == null) {
      return;
    }
    if (!order.flag(Q_RBC)) {
      radio.sessions.terminate(rbc.peer()::equals);
    } else if (isShunting()) { // 4.8.4.2 [3]
      radio.contact.enter(rbc);
    } else if (mayCall(order)) {
      radio.call(rbc, Session.Attempts.UNLIMITED);
    }
  }

  /** 3.15.1.3.1 a), 3.15.1.3.7. */
  private void orderHandover(Packet order, Origin origin) {
    Contact accepting = Contact.in(order);
    Location border = origin.location().plus(order.metres(D_RBCTR));
    Handover stored = radio.handover;
    if (isShunting()) { // 4.8.4.2 [8]
      radio.contact.enter(accepting);
    } else if (stored != null && stored.accepting().peer().equals(accepting.peer())) {
      stored.moveBorder(border);
    } else if (!accepting.peer().equals(radio.supervisor)) {
      radio.deleteHandover();
      radio.handover = new Handover(Optional.ofNullable(radio.supervisor), accepting, border);
      radio.sessions.terminate(
          peer -> peer.isRbc() && !peer.equals(radio.supervisor) && !peer.equals(accepting.peer()));
      if (mayCall(order)) {
        radio.sessions.open(accepting, Session.Attempts.UNLIMITED);
      }
    }
  }

  /** 3.5.3.5 d), 3.5.6.7. */
  private boolean mayCall(Packet order) {
    return radio.sessions.terminals().isRegistered()
        && (unit.mode != Mode.SL || order.flag(Q_SLEEPSESSION));
  }

  private boolean isShunting() {
    return unit.mode == Mode.SH || unit.mode == Mode.PS;
  }

  /** 3.18.4.5.4.1. */
  private void takeRunningNumber(long raw) {
    unit.mission.runningNumber().enter(TrainPackets.decodeRunningNumber(raw));
    radio.supervising().ifPresent(session -> session.trainData().takeNumber());
  }

  /** 4.4.11.1.3.1 b), 4.4.11.1.6.6; 5.4.3.2 S21, 5.11.2.2 S150. */
  private void authoriseStaffResponsible(Fields message, InformationSet set) {
    int nidC = set.origin().group().nidC();
    unit.staffResponsible.authorise(unit.travelledM(), message.metres(D_SR));
    unit.staffResponsible.expect(
        set.packet(STAFF_RESPONSIBLE_GROUPS).map(list -> GroupList.read(list, nidC)));
    radio.requests.close(true);
    if (unit.mode != Mode.SR) {
      unit.modeRequest.propose(Mode.SR);
    }
  }

  /** 3.10.2.2, by where the train was when the message came (4.8.5.7). */
  private EmergencyStops.Outcome stopConditionally(Fields message, Origin origin) {
    Location stop = origin.location().plus(message.metres(D_EMERGENCYSTOP));
    if (origin.minSafeFront().orElseThrow().isBeyond(stop)) {
      return EmergencyStops.Outcome.ALREADY_PASSED;
    }
    radio.stops.accept(message.get(NID_EM), EmergencyStops.Kind.CONDITIONAL);
    Optional<Shortening> shortening = unit.authority.stopAt(stop);
    shortening.ifPresent(retention::shorten);
    return shortening.isPresent()
        ? EmergencyStops.Outcome.AUTHORITY_SHORTENED
        : EmergencyStops.Outcome.AUTHORITY_KEPT;
  }

  /** 3.10.2.3. */
  private void stopUnconditionally(int nidEm) {
    radio.stops.accept(nidEm, EmergencyStops.Kind.UNCONDITIONAL);
    unit.raised.add(Condition.EMERGENCY_STOP);
    radio.replies.add(EmergencyStops.Outcome.TRIPPED.of(nidEm));
  }

  /** 5.6.2.2 A050, 4.6.3 [6]. */
  private void grantShunting(InformationSet set) {
    if (settle(Awaited.SHUNTING_ANSWER) && unit.now().standstill()) {
      unit.shunting.deleteGroups();
      set.packet(SHUNTING_GROUPS)
          .ifPresent(list -> unit.shunting.acceptGroups(list, set.origin().group().nidC()));
      unit.raised.add(Condition.SHUNTING_GRANTED);
    }
  }

  private boolean settle(Awaited answer) {
    return radio.supervising().map(session -> session.settle(answer)).orElse(false);
  }
}
