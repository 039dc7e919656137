package lineside.app.report;

import lineside.etcs.obu.monitoring.BrakeCommand;

/**
 * The train and its supervision at one time. Limits are NaN where none is supervised.
 *
 * @param runM the distance run since the start, whichever way
 */
record Sample(
    double timeS,
    double runM,
    double latitudeDeg,
    double longitudeDeg,
    double speedKmh,
    double permittedKmh,
    double interventionKmh,
    double authorityM,
    String mode,
    BrakeCommand brake) {}
