package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holds of every constructed instance: after construction, at each exit of a method, and before a
 * call that could re-enter the object.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Invariant.List.class)
public @interface Invariant {
  /** A boolean expression over the fields. Those that can change must be private. */
  String value();

  /** Text that leads the diagnostic when the predicate is not proved. */
  String message() default "";

  /** Holds repeated {@link Invariant} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations, in source order. */
    Invariant[] value();
  }
}
