package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value that is unknown, invalid or valid (5.4.2.1). */
public final class Datum<T> {
  private @Nullable T value;
  private boolean valid;

  /** The value, if it is known to be right. */
  public Optional<T> valid() {
    return valid ? Optional.ofNullable(value) : Optional.empty();
  }

  /** The value, even if it must be revalidated. */
  public Optional<T> stored() {
    return Optional.ofNullable(value);
  }

  /** Whether the value is known to be right. */
  public boolean isValid() {
    return valid;
  }

  /** Enters or revalidates the value. */
  public void enter(T entered) {
    value = entered;
    valid = true;
  }

  /** Keeps the value, to be revalidated. */
  public void invalidate() {
    valid = false;
  }

  /** Makes the value unknown. */
  public void delete() {
    value = null;
    valid = false;
  }
}
