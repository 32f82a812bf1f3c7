package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A postcondition: the body must prove it at each normal exit, and callers may rely on it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
@Repeatable(Ensures.List.class)
public @interface Ensures {
  /** A boolean expression that may use {@code result} and {@code old(e)}. */
  String value();

  /** Text that leads the diagnostic when the predicate is not proved. */
  String message() default "";

  /** Holds repeated {@link Ensures} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
  @interface List {
    /** The annotations, in source order. */
    Ensures[] value();
  }
}
