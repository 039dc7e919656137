package lineside.etcs.language;

/** A variable with its raw value as transmitted: unsigned, also for NID_RADIO and D_REF. */
public record Field(Variable variable, long value) implements Entry {
  @Override
  public String toString() {
    return variable + "=" + Long.toUnsignedString(value);
  }
}
