package lineside.simulator.render;

import lineside.simulator.scene.Placement;

/**
 * One exposure.
 *
 * @param camera where the camera truly is, and where it looks
 * @param speedMps blurs the track bed
 */
public record Shot(double timeS, Placement camera, double speedMps) {}
