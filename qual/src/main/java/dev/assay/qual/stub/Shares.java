package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: which objects can be views of this class's instances, or the other way round. A
 * subclass inherits it. A library's class without it may share state with any object.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE})
public @interface Shares {
  /**
   * {@code "container"} for collections and arrays of references; {@code "cursor"} for an iterator
   * over those; {@code "data"} for text, buffers and arrays of primitives.
   */
  String value();
}
