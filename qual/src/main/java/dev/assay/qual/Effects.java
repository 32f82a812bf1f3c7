package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An upper bound on the effects of a method, a constructor or a value of a functional type.
 *
 * <p>Before a method it speaks of the method, not of its result.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE_USE})
public @interface Effects {
  /** The effects allowed. */
  Effect[] value();
}
