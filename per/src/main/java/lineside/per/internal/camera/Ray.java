package lineside.per.internal.camera;

/** A direction from the camera, as the point where it meets the plane at unit depth. */
public record Ray(double right, double down) {}
