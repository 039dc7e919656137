package lineside.etcs.language;

/** Why bits could not be read at all. */
public enum Refusal {
  /** The text is not hexadecimal. */
  NOT_HEX,
  /** The bits end inside a header or a packet, or before packet 255. */
  CUT_OFF,
  /** L_PACKET differs from the length of the packet's variables. */
  WRONG_PACKET_LENGTH,
  /** L_MESSAGE differs from the length of the message (8.4.4.2.1). */
  WRONG_MESSAGE_LENGTH,
  /** NID_MESSAGE is spare (8.4.4.1.1). */
  UNKNOWN_MESSAGE,
  /** Q_MEDIA names a loop where a balise was expected, or the other way round. */
  WRONG_MEDIUM,
  /** A format version or control bits that are not defined. */
  UNKNOWN_FORMAT,
  /** A checksum, the parity, the synchronisation or the alphabet shows damage. */
  DAMAGED,
  /** A shaped telegram arrived with every bit inverted (Subset-036 4.3.4.2). */
  INVERTED
}
