package lineside.per.internal.rails;

/** How rails stand out from the track bed. */
enum Shade {
  /** Polished heads mirror the sky or the headlights. */
  BRIGHT(1),
  /** Rusty ones are darker than ballast, and all are darker than snow. */
  DARK(-1);

  private final int sign;

  Shade(int sign) {
    this.sign = sign;
  }

  int sign() {
    return sign;
  }
}
