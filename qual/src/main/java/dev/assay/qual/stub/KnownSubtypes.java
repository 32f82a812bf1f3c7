package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: contracts tell these subtypes apart with {@code instanceof}, so a value of one is
 * still known to be that when it is used as this type.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface KnownSubtypes {
  /** Their qualified names. */
  String[] value();
}
