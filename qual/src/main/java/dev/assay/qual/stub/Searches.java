package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the method gives a stream's elements to its one parameter, a predicate, until that
 * gives a certain answer.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface Searches {
  /** The answer that ends the search. */
  boolean stopsAt();

  /** The result if that answer was given. Otherwise the result is the opposite. */
  boolean giving();
}
