package lineside.app.etcs;

/** The form in which a message's bits are given. */
enum Carrier {
  /** The user bits of a balise telegram or loop message. */
  TELEGRAM,
  /** A balise telegram as on the air gap. */
  SHAPED,
  /** A radio message in either direction. */
  RADIO
}
