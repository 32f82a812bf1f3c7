package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: what the resulting container holds. Each element names {@code this} or a parameter.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Yields {
  /** A container or array that holds each element of the result, boxed or not. */
  String elementsOf() default "";

  /** A predicate that has accepted each element. */
  String acceptedBy() default "";

  /** A function that has returned each element. */
  String resultsOf() default "";

  /** A function whose streams are run as parts of the resulting one. */
  String flattening() default "";

  /** A function of an optional that, if it runs, has returned the result itself. */
  String returnedBy() default "";

  /** A source whose elements the result may handle on several threads. */
  String inParallel() default "";

  /** A collector that is handed each element of the receiver. */
  String collectedBy() default "";

  /** A number that no element is below. */
  String atLeast() default "";

  /** A number that each element is below. */
  String below() default "";

  /** A number that no element is above. */
  String atMost() default "";
}
