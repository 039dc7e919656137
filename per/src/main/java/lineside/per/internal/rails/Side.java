package lineside.per.internal.rails;

/** One of a track's two rails, as the driver sees them. */
enum Side {
  LEFT(-1),
  RIGHT(1);

  private final int sign;

  Side(int sign) {
    this.sign = sign;
  }

  int sign() {
    return sign;
  }
}
