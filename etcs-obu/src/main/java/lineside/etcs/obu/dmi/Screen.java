package lineside.etcs.obu.dmi;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;

/**
 * The driver's display after a cycle (4.7). Draw what {@code shown} lists, with the values from
 * here and from {@code status}; a value may be present though it is not to be drawn.
 *
 * @param shown empty while the desks are closed, but for the mode in Isolation
 * @param offered what the mode allows now; the on-board may still refuse an action
 * @param kilometreM the geographical position of the front end (3.6.6)
 * @param lowestSpeedMps the LSSMA (4.4.19.1.4)
 * @param reversingM the distance left in Reversing, where it is the target distance
 * @param planning present while an authority is supervised
 * @param localTime empty until {@link Input.Clock} has given it
 */
public record Screen(
    Status status,
    Set<DriverOutput> shown,
    Set<DriverInput> offered,
    Language language,
    List<Text> texts,
    List<ConditionSign> conditions,
    List<Unsuitability> unsuitable,
    OptionalLong kilometreM,
    OptionalDouble lowestSpeedMps,
    OptionalDouble reversingM,
    OptionalDouble setSpeedMps,
    Optional<Planning> planning,
    DataView data,
    Optional<OffsetDateTime> localTime) {}
