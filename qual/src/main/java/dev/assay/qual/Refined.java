package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Every value of the annotated type satisfies a predicate, as in {@code @Refined("_ > 0") int}.
 *
 * <p>On an annotation type it defines an alias, and <code>{name}</code> stands for the alias's
 * element {@code name}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
@Repeatable(Refined.List.class)
public @interface Refined {
  /** A boolean expression over the value, which is written {@code _} or by its own name. */
  String value();

  /** Text that leads the diagnostic when the predicate is not proved. */
  String message() default "";

  /** Holds repeated {@link Refined} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
  @interface List {
    /** The annotations, in source order. */
    Refined[] value();
  }
}
