package dev.assay.qual;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An array, string, collection or map of exactly the given length. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
@Refined("len(_) == {value}")
public @interface Length {
  /** An integer expression, such as {@code "n + 1"}. */
  String value();
}
