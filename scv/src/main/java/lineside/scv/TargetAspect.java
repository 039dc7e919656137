package lineside.scv;

import java.util.Optional;
import lineside.signalling.aspect.SignalVector;

/**
 * What the converter knows of its target signal after a cycle.
 *
 * @param vector the target signal aspect now; "not detected" where none could be built
 * @param doubt why that is not safe; empty exactly when it is
 * @param held the last safe aspect (TAURO 9.2.4.3.2), while it is valid and the position allows it
 */
public record TargetAspect(
    SignalVector vector, Optional<Withheld> doubt, Optional<SignalVector> held) {}
