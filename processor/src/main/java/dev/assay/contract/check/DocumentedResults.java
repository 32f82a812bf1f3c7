package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Qual;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** The results that stubs say ordinary input gives, such as the -1 of {@code indexOf}. */
public final class DocumentedResults {
  private final PredicateMembers members;
  private final Elaborator elaborator;
  private final Map<ExecutableElement, List<Term>> known = new HashMap<>();

  DocumentedResults(PredicateMembers members, Elaborator elaborator) {
    this.members = members;
    this.elaborator = elaborator;
  }

  /** Conditions over the method's parameters and the result variable of its signature. */
  public List<Term> of(ExecutableElement method, Variable result) {
    List<Term> conditions = known.get(method);
    if (conditions == null) {
      conditions =
          members
              .program()
              .members()
              .withOverridden(method)
              .flatMap(each -> declaredBy(each, method, result).stream())
              .distinct()
              .toList();
      known.put(method, conditions);
    }
    return conditions;
  }

  private List<Term> declaredBy(
      ExecutableElement method, ExecutableElement override, Variable result) {
    Declaration declaration = members.program().declarations().of(method);
    if (!declaration.isStub() || !declaration.has(Qual.MAY_GIVE)) {
      return List.of();
    }
    JavaScope scope = JavaScope.of(members, method, false);
    scope.define("result", result, method.getReturnType(), "the result");
    Map<Term, Term> renaming = new HashMap<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      renaming.put(
          members.vocabulary().local(method.getParameters().get(i)),
          members.vocabulary().local(override.getParameters().get(i)));
    }
    List<Term> conditions = new ArrayList<>();
    for (var note : declaration.notes(Qual.MAY_GIVE)) {
      elaborator
          .clause(note, scope, Elaborator.ANY_STATE)
          .map(Clause::condition)
          .ifPresent(
              each -> conditions.addAll(Terms.disjuncts(Traversal.substitute(each, renaming))));
    }
    return conditions;
  }
}
