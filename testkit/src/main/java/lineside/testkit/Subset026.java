package lineside.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The clauses of Subset-026 3.6.0 that a test proves: it fails if one of them is broken. */
@Target(ElementType.METHOD)
public @interface Subset026 {
  /** Clause numbers, such as {@code 3.6.4.3}. */
  String[] value();
}
