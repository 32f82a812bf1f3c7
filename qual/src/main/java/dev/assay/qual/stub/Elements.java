package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** In a stub: the methods without parameters that show what an instance holds. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Elements {
  /** How many elements a stream gives if it runs now. */
  String count() default "";

  /** The value of an optional. That method's guard says whether there is one. */
  String only() default "";

  /** For each type argument, the one value of that type. */
  String[] components() default {};
}
