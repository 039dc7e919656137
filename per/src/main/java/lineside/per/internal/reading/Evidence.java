package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;

/**
 * What the search region of one picture holds.
 *
 * @param lights everything that the network found, weak detections included
 */
record Evidence(
    Patch patch,
    List<SeenLamp> lights,
    List<SeenHead> heads,
    int pictureWidth,
    int pictureHeight) {}
