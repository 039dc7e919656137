package lineside.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The clauses of TAURO D4.2 that a test proves: it fails if one of them is broken. */
@Target(ElementType.METHOD)
public @interface Tauro {
  /** Clause numbers, such as {@code 9.2.3.3.9}. */
  String[] value();
}
