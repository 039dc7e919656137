package lineside.maps;

/**
 * The navigation information that Localization gives SCV over C20 (TAURO 9.2.2.1.3).
 *
 * @param position the front end of the active cab, facing as that cab does
 * @param speedMps negative while the train moves backwards
 * @param uncertaintyM the bound of the error along the track
 * @param reliable whether the track and the bound can be relied on
 */
public record Navigation(
    double timeS, TrackPosition position, double speedMps, double uncertaintyM, boolean reliable) {}
