package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** In a stub: what the resulting collector makes of its input. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Collects {
  /** A method of what is made that gives the number of inputs. */
  String count() default "";

  /** One that gives at most that number, and zero or false only if there is no input. */
  String distinct() default "";

  /**
   * For each type argument of what is made: {@code this} for the inputs, a parameter for its
   * results, or an empty string.
   */
  String[] holds() default {};

  /** A method of each value of the last type argument that gives the size of its group. */
  String groupSize() default "";

  /** A parameter that supplies the container. The rest holds only if that is new and empty. */
  String factory() default "";

  /** A parameter, function or collector, whose result is what is made. */
  String result() default "";

  /** A collector whose result is handed to {@link #result}. */
  String finishes() default "";
}
