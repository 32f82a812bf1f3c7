package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the methods that this one calls on its arguments and on the elements of its receiver
 * and arguments. An override inherits the nearest list.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface CallsOnValues {
  /** Names such as {@code "hashCode"}. {@link Compares} stands for the usual three. */
  String[] value();
}
