package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub of the JDK: on constant operands, Assay runs the method to learn its result. The method
 * must be quick on short operands, and give the same result on every JVM.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Foldable {
  /** Whether the first argument is a regular expression that is searched for in the receiver. */
  boolean searches() default false;
}
