package lineside.etcs.obu.internal.cycle.state;

import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.TrainPosition;
import lineside.etcs.obu.internal.position.Bearing;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.PositionReport;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.internal.radio.TrainMessage;

/** Sends the messages that carry a position report. */
public record RadioSender(Unit unit) {
  /** Gives the message's time stamp. */
  public long send(Session session, Outgoing message) {
    return session.send(message.from(position()));
  }

  public void report(Session session, Packet... more) {
    send(session, Outgoing.of(TrainMessage.POSITION_REPORT, more));
  }

  /** Sends a message that is repeated until its answer comes. */
  public void ask(Session session, Awaited answer) {
    send(session, Outgoing.of(answer.question()));
    session.await(answer);
  }

  private Packet position() {
    Reading now = unit.now();
    Optional<TrainPosition> position = unit.positioning.positionAt(now);
    Optional<Bearing> bearing = position.flatMap(at -> unit.positioning.bearingOf(at.lrbg()));
    position
        .filter(at -> at.orientation().isEmpty())
        .ifPresent(at -> unit.radio.bearings.reported(at.lrbg(), bearing.map(Bearing::previous)));
    unit.radio.unknownLrbgAllowed |= position.isEmpty();
    double speedMps = Math.abs(now.speedMps());
    TrainIntegrity integrity = unit.radio.integrity;
    return new PositionReport(
            position,
            bearing,
            now.movesAgainst(unit.positioning.orientation()) ? -speedMps : speedMps,
            integrity.state(),
            integrity.safeLengthM(unit.travelledM()),
            unit.mode,
            unit.level(),
            unit.nidNtc)
        .packet();
  }
}
