package lineside.maps.site;

/** A group of real balises, or a VIP, that has no signal. */
public record SitePoint(String id, Place place, boolean physical, Numbering numbering) {
  /** A group of real balises, whose nominal direction is the place's. */
  public static SitePoint baliseGroup(String id, Place place) {
    return new SitePoint(id, place, true, Numbering.ANY);
  }

  /** A VIP. */
  public static SitePoint vip(String id, Place place) {
    return new SitePoint(id, place, false, Numbering.ANY);
  }
}
