package lineside.etcs.obu.internal.cycle.trackside;

import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.Q_LOOPDIR;
import static lineside.etcs.language.Variable.Q_RIU;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.LoopMessage;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.LevelTable;
import lineside.etcs.obu.internal.filter.ModeTable;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.position.PassedGroup;
import lineside.etcs.obu.internal.position.Positioning;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.Sessions;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.train.Cab;

/**
 * Euroloops and radio infill units (3.9.2, 3.9.3). What they say of a signal goes to {@link
 * Infill}.
 */
public final class InfillDevices {
  private static final int STAFF_RESPONSIBLE_DISTANCE = 13;
  private static final int NEXT_UNIT = 143;
  private static final int DEFAULT_INFORMATION = 254;

  private final Unit unit;
  private final Acceptance acceptance;
  private final Infill infill;

  /**
   * The loop that an end of loop marker has announced.
   *
   * @param orientation the train's, in the loop's co-ordinate system, when this cab leads
   */
  public record Loop(int nidC, int nidLoop, Optional<Orientation> orientation, Cab cab) {
    static Loop announcedBy(Packet marker, GroupId group, Positioning positioning) {
      // A packet for one direction has been accepted, so the train faces that way.
      Optional<Orientation> inMarker =
          Orientation.isValid(marker, Optional.empty())
              ? positioning.passed(group).flatMap(positioning::orientationIn)
              : Optional.of(
                  marker.isValidFor(Direction.NOMINAL) ? Orientation.NOMINAL : Orientation.REVERSE);
      return new Loop(
          group.nidC(),
          marker.get(NID_LOOP),
          inMarker.map(o -> marker.flag(Q_LOOPDIR) ? o : o.opposite()),
          positioning.orientation());
    }
  }

  public InfillDevices(Unit unit, Acceptance acceptance) {
    this.unit = unit;
    this.acceptance = acceptance;
    infill = new Infill(unit, acceptance);
  }

  public void fromLoop(Bits userBits) {
    LoopMessage message = LoopMessage.decode(userBits).toOptional().orElse(null);
    Loop loop = unit.loop;
    if (message == null) {
      unit.reject(Optional.empty(), Rejection.UNREADABLE, "a loop message");
    } else if (!message.version().isSupported()) { // 3.17.3.6 c)
      unit.reject(Optional.empty(), Rejection.SYSTEM_VERSION, message.title());
    } else if (loop == null
        || loop.nidC() != message.get(NID_C)
        || loop.nidLoop() != message.get(NID_LOOP)) { // 3.9.2.6
      unit.reject(Optional.empty(), Rejection.NOT_ANNOUNCED, message.title());
    } else if (!message.isConsistent()) {
      unit.reject(Optional.empty(), Rejection.INCONSISTENT, message.problems().get(0).detail());
    } else {
      use(loop, message);
    }
  }

  /** Timers start at the time stamp (3.8.4.6.5). */
  void fromUnit(Peer sender, GroupId lrbg, Content content, double stampS) {
    if (LevelTable.cell(InformationKind.RIU_SESSION, false, unit.level()).accepted()
        && ModeTable.cell(InformationKind.RIU_SESSION, unit.mode).accepted()) {
      content.own().stream()
          .filter(p -> p.number() == NEXT_UNIT)
          .forEach(order -> manageSession(sender, order));
    }
    evaluateOwn(content);
    infill.fromPassedGroup(lrbg, content, stampS);
  }

  public void supervise() {
    Sessions sessions = unit.radio.sessions;
    if (unit.level() == Level.L1) {
      RadioSender sender = new RadioSender(unit);
      Optional<GroupId> lrbg = unit.positioning.lrbg().map(PassedGroup::id);
      // The signal that ends one area may begin the next.
      unit.infillAreas.inform(sessions, unit.linking, lrbg, sender::send);
      unit.infillAreas.advance(unit.front(), sessions);
    } else { // 3.5.3.8 h), 3.9.3.16
      unit.infillAreas.clear();
      sessions.terminate(peer -> !peer.isRbc());
    }
  }

  private void use(Loop loop, LoopMessage message) {
    if (message.version().x() > unit.operatedVersion.x()) { // 3.17.2.3
      unit.operate(message.version());
    }
    boolean turned = loop.cab() != unit.positioning.orientation();
    Content content =
        Content.of(
            List.of(message.packets()),
            loop.nidC(),
            loop.orientation().map(o -> turned ? o.opposite() : o),
            unit);
    evaluateOwn(content);
    unit.positioning
        .lrbg()
        .ifPresent(lrbg -> infill.fromPassedGroup(lrbg.id(), content, unit.timeS));
  }

  /** What a device says that is no infill. */
  private void evaluateOwn(Content content) {
    unit.positioning
        .lrbg()
        .ifPresent(
            lrbg -> {
              List<Packet> own =
                  content.own().stream()
                      .filter(
                          p ->
                              p.number() == STAFF_RESPONSIBLE_DISTANCE
                                  || p.number() == DEFAULT_INFORMATION)
                      .toList();
              acceptance.evaluate(
                  InformationSet.of(
                      new Origin(
                          lrbg.id(), unit.positioning.placeOf(lrbg), unit.timeS, false, false),
                      own));
            });
  }

  /** 3.9.3.6, 3.9.3.16. */
  private void manageSession(Peer sender, Packet order) {
    Contact named = Contact.in(order);
    Sessions sessions = unit.radio.sessions;
    if (!order.flag(Q_RIU)) {
      sessions.terminate(named.peer()::equals);
    } else if (unit.settings.fitment().terminals() > 1) {
      Peer present = unit.infillAreas.unit().orElse(sender);
      sessions.terminate(
          peer -> !peer.isRbc() && !peer.equals(present) && !peer.equals(named.peer()));
      sessions.open(named, Session.Attempts.UNLIMITED);
    }
  }
}
