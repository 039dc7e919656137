package lineside.app.link;

/** A datagram that is not taken: how it is counted, and what the user can mend. */
final class RefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  final Count count;

  RefusedException(Count count, String problem) {
    // A flood of bad datagrams should not cost a stack trace each.
    super(problem, null, false, false);
    this.count = count;
  }
}
