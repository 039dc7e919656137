package lineside.etcs.language;

/** Ends a decoding early. It never leaves this package: callers get a {@link Decoded}. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Refusal reason;
  private final String detail;

  Unreadable(Refusal reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
    this.detail = detail;
  }

  Unreadable within(String place) {
    return new Unreadable(reason, place + ": " + detail);
  }

  <T> Decoded<T> refusal() {
    return Decoded.refused(reason, detail);
  }
}
