package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the resulting stream gives all of these values and no others. Each element names
 * {@code this} or a parameter.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Enumerates {
  /** An array, a list or a string. Of any other value nothing is said. */
  String elementsOf() default "";

  /** The first integer of a range. */
  String from() default "";

  /** The integer just past the range. */
  String below() default "";

  /** The last integer of the range. */
  String atMost() default "";
}
