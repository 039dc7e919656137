package lineside.signalling.c39;

/** Ends the request that is active (TAURO 9.2.3.3.5.1). */
public record DetectionCancel() implements C39Message {}
