package lineside.scv;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.VirtualMessage;
import lineside.signalling.VirtualPoint;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c39.C39Message;

/**
 * What one cycle of the converter puts out.
 *
 * @param target the next signal on the journey
 * @param aspect the target's, from the start of its visibility area
 * @param asksTrackAheadFree whether the driver should confirm the track free up to the target
 */
public record ScvOutput(
    ScvState state,
    Optional<VirtualPoint> target,
    Optional<TargetAspect> aspect,
    boolean asksTrackAheadFree,
    List<C39Message> toPer,
    List<C26Message> toRep,
    List<VirtualMessage> toOnBoard,
    List<ScvEvent> events) {}
