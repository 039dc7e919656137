package lineside.per.internal.rtsa;

import lineside.per.internal.camera.Camera;

/**
 * The camera of one cab.
 *
 * @param behindFrontM its distance behind the train's front end
 */
public record CabCamera(Camera camera, double behindFrontM) {}
