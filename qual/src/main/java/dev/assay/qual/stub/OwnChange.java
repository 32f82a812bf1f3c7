package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: what a mutator does to its receiver by itself, leaving aside what the code that it
 * calls back may do. It serves to check the invariants of the receiver's owner, and callers learn
 * nothing from it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD})
public @interface OwnChange {
  /** A postcondition over {@code this}. */
  String value();
}
