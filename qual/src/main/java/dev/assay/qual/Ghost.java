package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * State of the annotated type that only contracts see.
 *
 * <p>A method of the type changes it if its {@link Ensures} names it, and otherwise preserves it.
 * Both are trusted.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Ghost.List.class)
public @interface Ghost {
  /** A type and a name, such as {@code "boolean open"}. */
  String value();

  /** Holds repeated {@link Ghost} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations, in source order. */
    Ghost[] value();
  }
}
