package lineside.etcs.obu.monitoring;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The values for the driver.
 *
 * @param speedMps the estimated speed that was supervised (3.13.10.2.1)
 * @param interventionMps the SBI speed, or the release speed while that is monitored; a display
 *     shows it only from the Overspeed status up (3.13.10.3.2, 3.13.10.4.4)
 * @param releaseMps present while the target is the EOA or SvL and has one (3.13.10.4.6)
 * @param targetChanged whether the target is another than in the last cycle (3.13.10.4.5)
 * @param indicationDistanceM to the first Indication location, at ceiling speed (3.13.10.3.8)
 * @param timeToIndicationS present while it is short and asked for (3.13.10.3.10)
 */
public record Display(
    double speedMps,
    double permittedMps,
    double interventionMps,
    OptionalDouble releaseMps,
    Optional<DisplayedTarget> target,
    boolean targetChanged,
    OptionalDouble indicationDistanceM,
    OptionalDouble timeToIndicationS) {}
