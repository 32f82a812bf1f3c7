package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.LinkedHashSet;
import java.util.Set;

/** Writes the tests of conditions into one check: each throws unless its condition is true. */
record ConditionChecks(
    CheckMethod method,
    ImplicitIndices implicits,
    JavaProgram java,
    Contracts contracts,
    UntestedPredicates untested) {
  /** A constant of a class file holds 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_MESSAGE = 21_000;

  void guard(Clause guard, Signature signature) {
    Term condition = contracts.withoutSetFlags(guard.condition());
    if (condition.equals(Terms.FALSE) && method.entry.isGenerated()) {
      // Frameworks make such an object, and then set its fields.
      skip(guard, Untestable.Reason.UNSET_FIELD);
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < signature.parameters().size(); i++) {
      if (Traversal.mentions(condition, signature.parameters().get(i).variable())) {
        names.add(method.entry.tree().params.get(i).name.toString());
      }
    }
    String subject = names.isEmpty() ? "the call" : String.join(", ", names);
    require(guard, condition, message(subject, guard.text(), guard.message()), method.body);
  }

  void refinement(Refinement refinement, Term value, String subject, CheckBlock block) {
    String message = message(subject, refinement.text(), refinement.message());
    require(refinement, refinement.of(value), message, block);
  }

  void skip(Object predicate, Untestable.Reason reason) {
    untested.add(method.entry, predicate, reason);
  }

  /** The code for a value that a check looks into. */
  JCExpression value(Term term, CheckBlock block) {
    return new TermCompiler(reads(false), term).value(term, block);
  }

  private String message(String subject, String predicate, String own) {
    String demand = own.isEmpty() ? " must satisfy " + predicate : ": " + own;
    String message = method.entry.name() + ": " + subject + demand;
    return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
  }

  private void require(Object predicate, Term written, String message, CheckBlock block) {
    Term condition = testablePart(predicate, implicits.eliminate(written), true, block);
    if (condition.equals(Terms.TRUE)) {
      return;
    }
    TypedTrees trees = method.trees;
    CheckBlock test = block.nested();
    try {
      JCExpression holds =
          TermCompiler.mayThrow(condition) ? isTrue(condition, test) : value(condition, test);
      // No cause is attached: its message could hold the value.
      test.throwIf(
          trees.not(holds), trees.create(IllegalArgumentException.class, trees.literal(message)));
      block.add(test);
      block.markAsTesting();
    } catch (Untestable e) {
      skip(predicate, e.reason);
    }
  }

  /** Tries {@code long} arithmetic first, and big numbers only if that threw. */
  private JCExpression isTrue(Term condition, CheckBlock block) {
    VarSymbol holds = block.declare(method.trees.literal(false));
    MemberReads quick = reads(true);
    block.addTry(
        assigning(holds, quick, condition, block),
        (handler, caught) -> {
          if (quick.numbers().mayOverflow()) {
            handler.addTry(assigning(holds, reads(false), condition, handler), (last, again) -> {});
          }
        });
    return method.trees.read(holds);
  }

  private static CheckBlock assigning(
      VarSymbol result, MemberReads reads, Term condition, CheckBlock outer) {
    CheckBlock block = outer.nested();
    block.assign(result, new TermCompiler(reads, condition).value(condition, block));
    return block;
  }

  private MemberReads reads(boolean triesLongs) {
    return new MemberReads(
        method, new ExactArithmetic(method.trees, triesLongs), java, contracts, method.trees);
  }

  /**
   * A condition that the given one implies: each part that has no test is taken to be whatever lets
   * the call through.
   */
  private Term testablePart(Object predicate, Term term, boolean isPositive, CheckBlock block) {
    if (term instanceof Operation operation
        && Set.of(Op.AND, Op.OR, Op.NOT).contains(operation.op())) {
      boolean polarity = isPositive != (operation.op() == Op.NOT);
      return operation.with(
          term.arguments().stream()
              .map(part -> testablePart(predicate, part, polarity, block))
              .toList());
    }
    Quantifier range = Quantifier.of(term);
    Term weaker = range == null ? term : testableBody(predicate, range, isPositive, block);
    try {
      method.rehearse(() -> value(weaker, block.nested()));
      return weaker;
    } catch (Untestable e) {
      skip(predicate, e.reason);
      return Terms.of(isPositive);
    }
  }

  private Term testableBody(
      Object predicate, Quantifier range, boolean isPositive, CheckBlock block) {
    CheckBlock inside = block.nested();
    inside.bind(range.index(), inside.variable(method.trees.symbols.longType));
    Term body = testablePart(predicate, range.body(), isPositive, inside);
    return Quantifier.forall(range.index(), range.from(), range.to(), body);
  }
}
