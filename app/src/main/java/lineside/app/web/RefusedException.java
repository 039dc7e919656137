package lineside.app.web;

/** A request that is not served, with its HTTP status and a sentence for the user. */
final class RefusedException extends RuntimeException {

  private static final long serialVersionUID = 1;

  final int status;

  RefusedException(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }
}
