package lineside.signalling.c26;

/** Ends the request that is active (TAURO 9.2.3.2.3). */
public record ExpectedCancel() implements C26Message {}
