package lineside.etcs.obu.track;

import java.util.OptionalDouble;

/**
 * A track condition as the train's equipment is told of it (5.20). A distance is negative once its
 * place has been passed, and empty once it is of no more use.
 *
 * @param toStartM from the max safe front end
 * @param toEndM from the min safe front end for a powerless section or platform, and from the min
 *     safe rear end otherwise
 */
public record ConditionOrder(
    TrackFeature feature, OptionalDouble toStartM, OptionalDouble toEndM) {}
