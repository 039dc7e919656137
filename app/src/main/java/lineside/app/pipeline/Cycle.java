package lineside.app.pipeline;

import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.Status;
import lineside.localization.Estimate;
import lineside.per.Abstention;
import lineside.scv.ScvOutput;

/**
 * The state of the whole chain after one cycle.
 *
 * @param estimate empty until a fix has come that lies near a track
 * @param abstention why PER has no safe aspect, while it is asked for one
 * @param status empty while no on-board runs
 */
public record Cycle(
    double timeS,
    Optional<Estimate> estimate,
    Optional<Abstention> abstention,
    ScvOutput converter,
    Optional<Status> status,
    List<RunEvent> events) {}
