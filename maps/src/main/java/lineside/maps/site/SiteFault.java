package lineside.maps.site;

/** A site that cannot become a map, because of the object named. */
public final class SiteFault extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  SiteFault(String object, String problem) {
    super(object + ": " + problem);
  }
}
