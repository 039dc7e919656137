package lineside.etcs.obu.internal.cycle.state;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.procedure.Datum;
import lineside.etcs.obu.internal.radio.AuthorityRequests;
import lineside.etcs.obu.internal.radio.EmergencyStops;
import lineside.etcs.obu.internal.radio.Handover;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.ReportSchedule;
import lineside.etcs.obu.internal.radio.ReportedBearings;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.Sessions;
import lineside.etcs.obu.internal.radio.TrackAheadFree;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import org.jspecify.annotations.Nullable;

/** The radio state that the stages of the cycle share. */
public final class Radio {
  public final Sessions sessions;

  public final ReportedBearings bearings = new ReportedBearings();

  public final EmergencyStops stops = new EmergencyStops();
  public final TrainIntegrity integrity = new TrainIntegrity();

  /** 3.18.4.3.1. */
  public final Datum<Contact> contact = new Datum<>();

  /**
   * For the supervising RBC. They wait for the end of the cycle, to report its outcome
   * (3.6.5.1.4.1).
   */
  public final List<Outgoing> replies = new ArrayList<>();

  /** They wait for a connection (3.16.4.1). */
  public final Set<ReportedError> errors = EnumSet.noneOf(ReportedError.class);

  public ReportSchedule schedule = new ReportSchedule();
  public AuthorityRequests requests = new AuthorityRequests();
  public @Nullable Peer supervisor;
  public @Nullable Handover handover;
  public @Nullable TrackAheadFree trackAheadFree;

  /** Where level 2 or 3 was left, until the whole train has passed (5.10.3.3.3). */
  public @Nullable Location exitBorder;

  /** From when T_NVCONTACT runs (3.16.3.4.1). */
  public double contactS = Double.NEGATIVE_INFINITY;

  public boolean reportDue;
  public boolean tripExitRecognised;
  public boolean revocableTsrsInhibited;

  /** 3.6.2.2.2.3. */
  public boolean unknownLrbgAllowed = true;

  Radio(Fitment fitment) {
    sessions = new Sessions(fitment.nidEngine(), fitment.terminals());
  }

  /** The established session with the RBC that the train listens to. */
  public Optional<Session> supervising() {
    return Optional.ofNullable(supervisor).flatMap(sessions::find).filter(Session::isEstablished);
  }

  /** Calls an RBC in place of any other, but for the two of a handover (3.5.3.5.2). */
  public void call(Contact rbc, Session.Attempts attempts) {
    if (!isInHandover(rbc.peer())) {
      sessions.terminate(peer -> peer.isRbc() && !peer.equals(rbc.peer()));
      handover = null;
      supervisor = rbc.peer();
      if (!rbc.meansLastKnown()) {
        contact.enter(rbc);
      }
    }
    sessions.open(rbc, attempts);
  }

  /** Calls the stored RBC, if there is a valid one. */
  public void callAgain(Session.Attempts attempts) {
    contact.valid().ifPresent(rbc -> call(rbc, attempts));
  }

  /** The handover whose accepting RBC this is, while that does not yet supervise the train. */
  public Optional<Handover> awaitedBy(Peer peer) {
    return Optional.ofNullable(handover)
        .filter(h -> h.accepting().peer().equals(peer) && !peer.equals(supervisor));
  }

  /** 4.10, A.3.4. Beyond the border the train belongs to the accepting RBC all the same. */
  public void deleteHandover() {
    if (handover != null && handover.hasCrossed(Handover.Crossing.ESTIMATED_FRONT)) {
      supervisor = handover.accepting().peer();
    }
    handover = null;
  }

  /** The version that takes precedence over those of balises in level 2 or 3 (3.17.2.8). */
  Optional<SystemVersion> rbcVersion() {
    boolean leftBehind =
        handover != null
            && handover.hasCrossed(Handover.Crossing.MAX_SAFE_FRONT)
            && !handover.accepting().peer().equals(supervisor);
    return supervising().filter(unused -> !leftBehind).map(Session::version);
  }

  public void tell(Notice notice) {
    sessions.terminals().tell(notice);
  }

  private boolean isInHandover(Peer peer) {
    return handover != null
        && (handover.accepting().peer().equals(peer)
            || handover.handingOver().equals(Optional.of(peer)));
  }
}
