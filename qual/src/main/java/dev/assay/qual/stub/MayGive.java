package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: results that ordinary input gives, from this method and its overrides. A failure that
 * one of them leads to is a likely fault. No proof rests on this.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MayGive {
  /** A predicate over {@code result} and the parameters. Each side of {@code ||} is one result. */
  String value();
}
