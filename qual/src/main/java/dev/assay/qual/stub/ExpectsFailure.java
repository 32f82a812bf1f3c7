package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the method belongs to a test that wants some code to throw, so a broken contract in
 * that code is no finding. The code is the function that it is given. For a method that takes none,
 * it is the {@code try} block that the call ends; for the element of an annotation, the method that
 * sets the element.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ExpectsFailure {
  /** If there are any, failure is expected only when one of these is called on the result. */
  String[] before() default {};
}
