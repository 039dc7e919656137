package lineside.signalling.c39;

import lineside.signalling.aspect.SignalVector;

/**
 * What PER read on one frame.
 *
 * @param safe M_DETECTION_CONFIDENCE
 */
public record FrameAspect(int nidFrameType, SignalVector vector, boolean safe) {}
