package dev.assay.qual.stub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a stub: the result, or the constructed object, shares state with these operands and with no
 * others. Without it, a result that is not {@link Fresh} may share state with all of them.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface View {
  /** Each is {@code "this"} or the name of a parameter. */
  String[] value();
}
