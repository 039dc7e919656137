package lineside.signalling.c26;

/** Any message of interface C26. */
public sealed interface C26Message permits ExpectedRequest, ExpectedCancel, ExpectedAspect {}
