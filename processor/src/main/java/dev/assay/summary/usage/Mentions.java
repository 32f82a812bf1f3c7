package dev.assay.summary.usage;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The symbols that contracts and terms mention. */
public final class Mentions {
  private Mentions() {}

  /** The symbols that a contract applies. */
  public static Set<Symbol> symbols(Signature signature) {
    List<Term> terms = new ArrayList<>(signature.decreases());
    signature.requires().forEach(clause -> terms.add(clause.condition()));
    signature.ensures().forEach(clause -> terms.add(clause.condition()));
    signature.parameters().forEach(slot -> addConditions(slot.type(), terms));
    addConditions(signature.result().type(), terms);
    return symbols(terms);
  }

  public static Set<Symbol> symbols(List<Term> terms) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Term term : Traversal.subterms(terms)) {
      if (term instanceof Application application) {
        symbols.add(application.symbol());
      }
    }
    return symbols;
  }

  /** Adds the conditions at every position of a type. */
  public static void addConditions(RefinedType type, List<Term> terms) {
    type.refinements().forEach(refinement -> terms.add(refinement.condition()));
    type.parts().forEach(part -> addConditions(part, terms));
  }
}
