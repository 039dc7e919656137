package lineside.maps.site;

/** Something that an import skipped, assumed or could not decide. */
public enum Remark {
  NOT_A_SITE_FEATURE(Kind.SKIPPED, "features that are no track, signal, balise group, VIP or area"),
  NOT_A_RUNNING_LINE(
      Kind.SKIPPED, "platforms, disused lines and other railway ways that no train runs on"),
  OTHER_RAILWAY(
      Kind.SKIPPED,
      "other kinds of railway, which --railways rail,light_rail,narrow_gauge,subway,tram adds"),
  NO_LENGTH(Kind.SKIPPED, "lines with no length"),
  TOO_SHORT(Kind.SKIPPED, "tracks under 0.5 m, whose neighbours are joined directly"),
  CLIPPED(Kind.SKIPPED, "parts of ways whose nodes lie outside the extract"),
  DANGLING_RELATION(Kind.SKIPPED, "netrelations to an element that the file lacks"),
  NO_MAIN_OR_DISTANT(Kind.SKIPPED, "boards, shunting signals and lone indicators"),
  OFF_TRACK(Kind.SKIPPED, "signals that lie on no imported track"),
  NOT_A_LIGHT(Kind.SKIPPED, "semaphores and signs; an authority ends at each main one"),
  UNKNOWN_TYPE(Kind.SKIPPED, "signals with no frame type; an authority ends at each main one"),
  DEACTIVATED(Kind.SKIPPED, "signals that are out of use"),
  OUTSIDE_DETECTION(Kind.SKIPPED, "signals outside the areas with signal detection"),
  NO_DIRECTION(Kind.AMBIGUOUS, "signals with no direction; a main one ends authorities both ways"),
  OPPOSED_WAYS(
      Kind.AMBIGUOUS,
      "signals where ways meet head to head or join; a main one ends authorities both ways"),
  SINGLE_SLIP(Kind.AMBIGUOUS, "single slips; both turns are allowed for"),
  NO_PASSAGE(Kind.AMBIGUOUS, "junctions where a track meets the others too sharply to be joined"),
  NO_ENTRY_SIGNAL(Kind.AMBIGUOUS, "borders into level 1 with no main signal to change level at"),
  ID(Kind.ASSUMED, "ids, for features without one"),
  NEAREST_TRACK(Kind.ASSUMED, "the nearest track, for points that name none"),
  GAUGE(Kind.ASSUMED, "standard gauge"),
  SPEED(Kind.ASSUMED, "line speeds, from the rules (--rules changes them)"),
  HEIGHT(Kind.ASSUMED, "track heights, and the rules' assumed_gradient_permille"),
  ACCURACY(Kind.ASSUMED, "the accuracy of tracks: 1 m in GeoJSON, 3 m in OpenStreetMap"),
  FRAME_PLACE(Kind.ASSUMED, "heights and offsets of frames, which PER searches more widely"),
  SIDE(Kind.ASSUMED, "the side of the track; PER searches both"),
  INDICATOR_VALUES(Kind.ASSUMED, "that an indicator can show any digit");

  /** The three kinds of remark. */
  public enum Kind {
    SKIPPED,
    AMBIGUOUS,
    ASSUMED
  }

  private final Kind kind;
  private final String text;

  Remark(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  /** Its kind. */
  public Kind kind() {
    return kind;
  }

  /** What it concerns, for people. */
  public String text() {
    return text;
  }
}
