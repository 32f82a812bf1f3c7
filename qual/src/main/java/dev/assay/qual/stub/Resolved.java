package dev.assay.qual.stub;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a class file needs for its contracts to mean what they meant in source. Assay adds it while
 * compiling, and ignores it where it is written by hand.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface Resolved {
  /** The format of the other elements. */
  int version();

  /** On a top-level class, the imports that its predicates may use. */
  String[] imports() default {};

  /** The names of the parameters. */
  String[] parameters() default {};

  /** The field that the method does nothing but return. */
  String getter() default "";

  /** Whether a record's canonical constructor stores each argument as it was passed. */
  boolean keepsArguments() default false;

  /** For a constructor, {@code f=e} or {@code len(f)=e}: what its parameters make of a field. */
  String[] initialises() default {};

  /** For a method that gives its object's length, the expression that defines that length. */
  String length() default "";

  /** Whether a field counts as final, because an index names it and its class sets it once. */
  boolean effectivelyFinal() default false;

  /** Whether a pure method reads no state that can change. */
  boolean stateless() default false;

  /** For a pure method that always ends, {@code result == (e)} where its body is one formula. */
  String definition() default "";

  /**
   * What a generated method stores and passes on, or that a generated field starts unset.
   *
   * @return the steps from which its contract is derived
   */
  String[] generated() default {};

  /**
   * For a total method, the calls by which its body may reach other code, and what they pass. Since
   * format 2. A method that does not have this element may call anything.
   */
  String[] calls() default {};

  /** The same, for the overrides and lambdas that were compiled along with a total method. */
  String[] overrideCalls() default {};
}
