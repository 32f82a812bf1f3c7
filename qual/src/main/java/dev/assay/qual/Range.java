package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A number between two bounds, both included. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
@Refined("{from} <= _ && _ <= {to}")
public @interface Range {
  /** The least value allowed. */
  long from() default Long.MIN_VALUE;

  /** The greatest value allowed. */
  long to() default Long.MAX_VALUE;
}
