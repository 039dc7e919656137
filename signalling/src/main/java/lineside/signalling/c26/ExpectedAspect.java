package lineside.signalling.c26;

import lineside.signalling.aspect.SignalVector;

/**
 * What the trackside says that a signal shows (TAURO 7.11).
 *
 * @param timeS T_DATA: when Operational Execution provided it
 * @param safe M_EXPECTED_CONFIDENCE
 */
public record ExpectedAspect(int nidVip, double timeS, SignalVector vector, boolean safe)
    implements C26Message {}
