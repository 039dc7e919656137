package lineside.signalling.wire;

/** Bytes that are no message: damaged, cut, of another version, or with a spare value. */
public final class MalformedMessageException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Says what is wrong with the bytes. */
  public MalformedMessageException(String problem) {
    super(problem);
  }
}
