package lineside.etcs.obu.dmi;

/** The languages that the driver can select, each with every fixed text (3.12.3.3.1). */
public enum Language {
  ENGLISH("Level crossing not protected", "Acknowledgement"),
  FRENCH("Passage à niveau non protégé", "Acquittement"),
  GERMAN("Bahnübergang nicht gesichert", "Bestätigung"),
  SPANISH("Paso a nivel no protegido", "Reconocimiento");

  private final String crossing;
  private final String acknowledgement;

  Language(String crossing, String acknowledgement) {
    this.crossing = crossing;
    this.acknowledgement = acknowledgement;
  }

  /** The fixed text of that Q_TEXT. */
  public String fixedText(int number) {
    return number == 0 ? crossing : acknowledgement;
  }
}
