package lineside.per.internal.rails;

import lineside.per.internal.camera.Camera;

/**
 * A camera and how well its place is known.
 *
 * @param rightSigmaM in metres across the cab
 * @param heightSigma as a share of the height
 */
record Rig(Camera camera, double behindFrontM, double rightSigmaM, double heightSigma) {}
