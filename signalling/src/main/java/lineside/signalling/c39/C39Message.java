package lineside.signalling.c39;

/** Any message of interface C39. */
public sealed interface C39Message
    permits DetectionRequest, DetectionCancel, ActiveCab, DetectionReport {}
