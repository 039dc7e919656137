package lineside.simulator.render.landscape;

import lineside.simulator.scene.Vec3;

/**
 * A cut across a track.
 *
 * @param centre between the rails, at the height of their tops
 * @param right the level unit vector to the right, looking along the track
 * @param openness 1 under the sky, 0 deep in a tunnel
 */
record Section(Vec3 centre, Vec3 right, double offsetM, double gaugeM, double openness) {
  Vec3 at(double rightM, double upM) {
    return centre.plus(right, rightM).raised(upM);
  }
}
