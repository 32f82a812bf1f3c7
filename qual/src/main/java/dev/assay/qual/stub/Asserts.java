package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the method is a link in a chain that an {@link Inspects} method starts. The chain goes
 * on with its result, and ends at the first call that is no such link.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Asserts {
  /**
   * What holds if it returns. It may name the parameters, and the inspected value as {@code
   * actual}.
   */
  String value() default "true";

  /** Whether the result is about another value, such as an element, so that the chain ends. */
  boolean ends() default false;
}
