package lineside.signalling.c26;

/** Asks REP for a signal's expected aspect, every 100 ms from now on (TAURO 7.10). */
public record ExpectedRequest(int nidVip) implements C26Message {}
