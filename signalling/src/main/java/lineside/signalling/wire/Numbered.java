package lineside.signalling.wire;

/**
 * A message with its place in the sender's stream.
 *
 * @param sequence counts the sender's messages, so that lost and repeated ones show
 * @param timeS when it was sent, to the microsecond
 */
public record Numbered<M>(long sequence, double timeS, M message) {}
