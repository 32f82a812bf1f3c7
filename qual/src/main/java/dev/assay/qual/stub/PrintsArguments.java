package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the method calls {@code toString()} on its arguments, and has the effects of those
 * calls besides its own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface PrintsArguments {
  /** The parameters that it does not print. */
  String[] except() default {};

  /** Whether it also prints what earlier calls gave its receiver, as a builder of messages does. */
  boolean withEarlier() default false;
}
