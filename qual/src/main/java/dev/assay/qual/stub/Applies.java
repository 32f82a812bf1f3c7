package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: all that the method hands to the function that it is given. Each element names {@code
 * this} or a parameter.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Applies {
  /** A container, if the function gets only what that holds. */
  String toElementsOf() default "";

  /** An array, if the function gets only its indices. */
  String toIndicesOf() default "";

  /** A container, if the function gets only a size. */
  String toSizeOf() default "";
}
