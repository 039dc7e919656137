package lineside.signalling.aspect;

/** The six bytes of a signal vector, in transmission order (TAURO 7.5.1.1.3). */
public enum VectorByte {
  BASIC_ASPECT(40),
  EXTENSION(32),
  SPEED(24),
  SPEED_ANNOUNCEMENT(16),
  DIRECTION(8),
  DIRECTION_ANNOUNCEMENT(0);

  final int shift;

  VectorByte(int shift) {
    this.shift = shift;
  }
}
