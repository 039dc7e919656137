package lineside.etcs.obu.monitoring;

import java.util.Optional;

/**
 * The one command that goes to the brakes.
 *
 * @param reason of the strongest demand; among equals, the first in {@link BrakeReason}
 * @param acknowledgementRequested whether the train stands and waits for the driver (3.14.1.8)
 */
public record BrakeOrder(
    BrakeCommand command, Optional<BrakeReason> reason, boolean acknowledgementRequested) {}
