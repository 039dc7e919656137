package lineside.etcs.language.eurobalise;

import lineside.etcs.language.Bits;

/**
 * A telegram that passed every check of the receiver.
 *
 * @param userBits 210 or 830 bits
 * @param inverted whether every bit arrived inverted, which must be reported (4.3.4.2)
 * @param startBit a place in the received bits where the telegram begins
 */
public record Reception(
    Bits userBits,
    TelegramFormat format,
    boolean inverted,
    int startBit,
    int scramblingBits,
    int extraShapingBits) {}
