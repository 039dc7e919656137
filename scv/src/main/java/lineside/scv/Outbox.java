package lineside.scv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.VirtualMessage;
import lineside.maps.DigitalMap;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.signalling.VirtualPoint;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c39.C39Message;

/** Gathers the outputs of one cycle. */
final class Outbox {
  final double timeS;
  final List<C39Message> toPer = new ArrayList<>();
  final List<C26Message> toRep = new ArrayList<>();
  final List<ScvEvent> events = new ArrayList<>();
  private final List<VirtualMessage> toOnBoard = new ArrayList<>();

  Outbox(double timeS) {
    this.timeS = timeS;
  }

  /** Sends the message of a crossed VIP, stamped with the time of the crossing (9.2.4.3.6). */
  void main(Vip vip, Optional<SignalVector> vector, double crossedS, List<Bits> telegrams) {
    var message = new VirtualMessage(crossedS, vip.nidC(), vip.nidVip(), false, telegrams);
    toOnBoard.add(message);
    events.add(new ScvEvent.MessageSent(timeS, vip, vector, message));
  }

  /** Sends infill, stamped with the time of the report that it rests on (9.2.4.2.6). */
  void infill(Vip vip, SignalVector vector, double seenS, List<Bits> telegrams, boolean repeat) {
    var message = new VirtualMessage(seenS, vip.nidC(), vip.nidVip(), true, telegrams);
    toOnBoard.add(message);
    if (!repeat) {
      events.add(new ScvEvent.MessageSent(timeS, vip, Optional.of(vector), message));
    }
  }

  /** Trips the train. */
  void tripOrder(DigitalMap map) {
    toOnBoard.add(Engineering.tripOrder(map, timeS));
  }

  ScvOutput close(
      ScvState state,
      Optional<VirtualPoint> target,
      Optional<TargetAspect> aspect,
      boolean asksTrackAheadFree) {
    return new ScvOutput(
        state,
        target,
        aspect,
        asksTrackAheadFree,
        List.copyOf(toPer),
        List.copyOf(toRep),
        List.copyOf(toOnBoard),
        List.copyOf(events));
  }
}
