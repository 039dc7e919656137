package lineside.localization;

/**
 * The standard deviations, per axis, of a fix's error.
 *
 * @param slowM the part that lasts for minutes: atmosphere, orbits, the receiver's own smoothing
 * @param fastM the part that is new with each fix
 */
record FixError(double slowM, double fastM) {
  double totalM() {
    return Math.hypot(slowM, fastM);
  }
}
