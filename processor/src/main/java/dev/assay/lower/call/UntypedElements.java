package dev.assay.lower.call;

import dev.assay.contract.model.Clause;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.ArrayType;

/** A stub may index an {@code Object}. At a call that is an element of the argument's own type. */
final class UntypedElements {
  private UntypedElements() {}

  /** The postconditions, less those whose arrays are not known to hold one kind of element. */
  static List<Clause> typed(Invocation call, Arguments passed) {
    List<Clause> written = call.signature.ensures();
    if (written.stream().noneMatch(each -> Quantifier.occursIn(each.condition()))) {
      return written;
    }
    Map<Term, Domain> kinds = new HashMap<>();
    for (int i = 0; i < passed.actuals.size(); i++) {
      if (passed.actuals.get(i).java() instanceof ArrayType array) {
        kinds.put(
            call.signature.parameters().get(i).variable(),
            call.body.domain(array.getComponentType()));
      }
    }
    List<Clause> typed = new ArrayList<>();
    for (Clause clause : written) {
      Map<Term, Term> reads = new HashMap<>();
      Set<Domain> domains = new HashSet<>();
      for (Term part : Traversal.subterms(clause.condition())) {
        if (part instanceof Application read && read.symbol().equals(Symbol.UNTYPED_ELEMENT)) {
          // No array holds texts, so that marks an argument which is no array.
          Domain domain = kinds.getOrDefault(read.argument(0), Domain.TEXT);
          domains.add(domain);
          reads.put(read, Terms.apply(Symbol.element(domain), read.arguments()));
        }
      }
      if (domains.size() <= 1 && !domains.contains(Domain.TEXT)) {
        typed.add(clause.substitute(reads));
      }
    }
    return typed;
  }
}
