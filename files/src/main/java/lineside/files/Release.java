package lineside.files;

/** The release that this code belongs to. */
public final class Release {
  /** The product's name and the version of the parent pom. */
  public static final String NAME = "Lineside 0.1.0";

  private Release() {}
}
