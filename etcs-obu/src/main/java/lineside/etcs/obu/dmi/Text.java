package lineside.etcs.obu.dmi;

import java.util.OptionalInt;

/**
 * A text from trackside, as it is shown (3.12.3).
 *
 * @param fixed Q_TEXT, for a fixed text
 * @param important its class; otherwise it is auxiliary
 */
public record Text(
    String words, OptionalInt fixed, boolean important, boolean awaitsAcknowledgement) {}
