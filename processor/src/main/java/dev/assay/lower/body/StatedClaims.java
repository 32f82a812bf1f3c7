package dev.assay.lower.body;

import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/** The predicates that are given to {@code Proof} as strings, in the variables of a body. */
public record StatedClaims(Body body) {
  public static boolean isText(TreeSite argument) {
    return Nodes.isString(Nodes.type(argument.tree()));
  }

  /** What the user wrote, without the quotes of a string. */
  public static String text(TreeSite argument) {
    return Nodes.constant(argument.tree()) instanceof String text ? text : argument.text();
  }

  /**
   * The predicate. A parameter has its present value, and inside {@code old} its value on entry. A
   * faulty predicate has been reported, and says nothing.
   */
  public Term meaning(TreeSite argument) {
    Term written = body.contracts.statedClaim(argument.path()).orElse(Terms.TRUE);
    Map<Term, Term> now = new HashMap<>(Map.of(Vocabulary.THIS, body.self));
    for (VariableElement element : body.locals.inScope()) {
      if (element.getKind() == ElementKind.PARAMETER) {
        now.put(
            body.vocabulary.local(element),
            Objects.requireNonNull(body.locals.get(element)).variable());
      }
    }
    if (Traversal.any(written, part -> Terms.is(part, Op.OLD))
        && (body.isInLambda || body.self != Vocabulary.THIS)) {
      String rule = "the rule that old is not used in a lambda or a local class";
      body.code.refuse(Key.PREDICATE, argument, "this predicate", rule, "");
      return Terms.TRUE;
    }
    return Traversal.rewrite(
        written,
        part ->
            Terms.is(part, Op.OLD)
                ? Terms.make(Op.OLD, IrBuilder.withoutOld(part), Statement.Remember.ENTRY)
                : now.get(part));
  }
}
