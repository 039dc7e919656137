package lineside.etcs.obu;

import java.util.Optional;
import lineside.etcs.language.GroupId;

/**
 * The train position of 3.6.1.3.
 *
 * @param distanceM from the LRBG to the estimated front end; negative while the LRBG is ahead
 * @param doubtOverM from the min safe to the estimated front end (L_DOUBTOVER)
 * @param doubtUnderM from the estimated to the max safe front end (L_DOUBTUNDER)
 * @param orientation the train's orientation in the LRBG's co-ordinate system, if it has one
 */
public record TrainPosition(
    GroupId lrbg,
    double distanceM,
    double doubtOverM,
    double doubtUnderM,
    Optional<Orientation> orientation) {}
