package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the method stores the receiver's elements in an array of its own type variable, and
 * may store null after them.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface CopiesElements {
  /** The receiver's method that says how many elements are stored. */
  String count() default "";
}
