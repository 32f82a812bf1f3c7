package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the result is a function, comparator or collector that hands its input on to these
 * operands, and nothing else keeps them. Each is {@code this} or a parameter.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Forwards {
  /** Those that get the input as it is. */
  String[] value();

  /** A collector that gets parts of the input, which may be empty. */
  String parts() default "";

  /** A collector that gets parts of the input, none of them empty. */
  String groups() default "";

  /** One that gets what the first of {@link #value} returns. */
  String mapped() default "";

  /** One that gets what the first of {@link #value} accepts. */
  String accepted() default "";

  /** For a predicate: {@code not}, {@code and} or {@code or} of the answers of {@link #value}. */
  String connective() default "";
}
