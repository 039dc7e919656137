package lineside.etcs.language.eurobalise;

import lineside.etcs.language.Bits;

/** A valid telegram for the air gap, with the two free choices that led to it (4.3.1.2). */
public record Shaping(Bits bits, int scramblingBits, int extraShapingBits) {}
