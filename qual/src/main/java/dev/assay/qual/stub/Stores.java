package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: all that a method puts in the array that it modifies, beside the elements that are
 * there already.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Stores {
  /** The parameters whose values it stores. */
  String[] value() default {};

  /** The array parameters whose elements it stores. */
  String[] elementsOf() default {};
}
