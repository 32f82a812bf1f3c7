package dev.assay.core;

import dev.assay.finding.Key;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Set;

/**
 * What holds of a class's instances, or of its static fields.
 *
 * @param self stands for the instance
 * @param invariants may be broken for a while by the class's own code
 * @param refinements of single fields: checked at each write, so only default values can break them
 * @param inferable the fields that only the programs being verified can write
 */
public record ClassRules(
    String name,
    Variable self,
    List<Rule> invariants,
    List<Rule> refinements,
    List<Symbol> inferable) {

  /** Stands for the owner of static fields. */
  public static final Term STATICS = Terms.object("(statics)", "class");

  /** A condition on {@code self}, and the fields whose change can break it. */
  public record Rule(Term condition, String text, Key key, Set<Symbol> fields) {}

  public boolean constrains(Symbol field) {
    return invariants.stream().anyMatch(rule -> rule.fields().contains(field));
  }
}
