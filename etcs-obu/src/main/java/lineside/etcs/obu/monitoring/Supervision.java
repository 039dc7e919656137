package lineside.etcs.obu.monitoring;

/**
 * The result of one cycle of speed and distance monitoring.
 *
 * @param ceilingMps V_MRSP: the lowest speed within the front end's interval (3.13.10.2.8)
 * @param endOverpassed whether the train must be tripped for passing the EOA or LOA (3.13.10.2.6)
 */
public record Supervision(
    Monitoring monitoring,
    SupervisionStatus status,
    BrakeCommand brake,
    boolean tractionCutOff,
    double ceilingMps,
    boolean endOverpassed,
    Display display) {}
