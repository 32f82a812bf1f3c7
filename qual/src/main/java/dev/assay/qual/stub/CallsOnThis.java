package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: all that the method, in any of the library's implementations, may call on its own
 * receiver, directly or not. Without this it may call any method that a subclass can override.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface CallsOnThis {
  /** The names of the methods. */
  String[] value();
}
