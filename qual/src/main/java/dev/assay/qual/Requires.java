package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A guard: callers must prove it, and the body may rely on it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
@Repeatable(Requires.List.class)
public @interface Requires {
  /** A boolean expression over the parameters and the state on entry. */
  String value();

  /** Text that leads the diagnostic when the predicate is not proved. */
  String message() default "";

  /** Holds repeated {@link Requires} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
  @interface List {
    /** The annotations, in source order. */
    Requires[] value();
  }
}
