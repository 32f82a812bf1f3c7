package dev.assay.lower.stmt;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.read.Qual;
import dev.assay.core.Claim;
import dev.assay.core.Formulas;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ElementTypes;
import dev.assay.lower.body.IndexedValues;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.StatedClaims;
import dev.assay.lower.body.Value;
import dev.assay.lower.expr.ProofCalls;
import dev.assay.lower.object.ArrayElement;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The four kinds of loop. */
final class LoopRules {
  /** Changes whenever a collection may have. */
  private static final Symbol REVISION =
      Symbol.of(
              "java.util.Collection#revision",
              "",
              Domain.INT,
              Symbol.Notation.METHOD,
              Symbol.Storage.MODEL)
          .in(StateGroup.CONTAINER);

  private final Body body;
  private final StatementRules statements;
  private final IrBuilder code;
  private final TreeSite site;
  private final Statement.Label end = new Statement.Label();
  private final Statement.Label next = new Statement.Label();
  private final List<Statement.Check> invariants = new ArrayList<>();
  private final List<Term> measure = new ArrayList<>();

  LoopRules(Body body, StatementRules statements, TreeSite site) {
    this.body = body;
    this.statements = statements;
    this.code = body.code;
    this.site = site;
  }

  void lower() {
    statements.breaks.put(site.tree(), end);
    statements.continues.put(site.tree(), next);
    if (site.tree() instanceof WhileLoopTree loop) {
      repeat(
          () -> {
            test(loop.getCondition());
            round(loop.getStatement());
          });
    } else if (site.tree() instanceof DoWhileLoopTree loop) {
      repeat(
          () -> {
            round(loop.getStatement());
            invariants.forEach(code::emit);
            test(loop.getCondition());
          });
    } else if (site.tree() instanceof ForLoopTree loop) {
      statements.sequence(site, loop.getInitializer());
      repeat(
          () -> {
            test(loop.getCondition());
            round(loop.getStatement());
            statements.sequence(site, loop.getUpdate());
          });
    } else {
      forEach((EnhancedForLoopTree) site.tree());
    }
  }

  // [Loop]  |- I on entry,  {I && c} s {I}  ==>  while (c) s ends in I && !c, or by a jump
  // I is what Proof.invariant states and what inference adds. A loop that must end needs a measure.
  private void repeat(Runnable iteration) {
    Statement once = code.capture(iteration);
    new ElementTypes(body)
        .recallFor(Terms.and(invariants.stream().map(Statement.Check::condition).toList()));
    boolean mustEnd = body.isTotal || !measure.isEmpty();
    code.emit(
        new Statement.Block(end, new Statement.Loop(once, invariants, mustEnd, measure, site)));
  }

  private void test(@Nullable ExpressionTree condition) {
    if (condition != null) {
      code.emit(IrBuilder.jumpUnless(body.expressions.condition(site.at(condition)), end));
    }
  }

  private void round(StatementTree statement) {
    TreeSite at = site.at(statement);
    for (TreeSite hint : ProofCalls.hints(at)) {
      hint(hint);
    }
    code.block(next, () -> statements.lower(at));
  }

  private void hint(TreeSite call) {
    boolean isInvariant = ProofCalls.is(call.tree(), "invariant");
    for (ExpressionTree argument : ((MethodInvocationTree) call.tree()).getArguments()) {
      TreeSite at = call.at(argument);

      Term term =
          (StatedClaims.isText(at) ? Optional.of(new StatedClaims(body).meaning(at)) : formula(at))
              .filter(this::isKnownAtHead)
              .orElse(null);
      if (term == null) {
        String rule =
            "the rule that it has no effects and names only what is known before each iteration";
        code.refuse(Key.INVARIANT, call, "this hint", rule, "");
      } else if (isInvariant) {
        Claim claim =
            new Claim(
                Key.INVARIANT,
                call,
                () -> new Claim.Wording("this loop", "its invariant", StatedClaims.text(at)));
        invariants.add(new Statement.Check(term, claim));
      } else {
        measure.add(term);
      }
    }
  }

  private Optional<Term> formula(TreeSite at) {
    IrBuilder.Captured<Term> value =
        code.captureResult(
            () -> {
              Value given = body.expressions.lower(at);
              return body.flows.primitive(given, given.java());
            });
    return Formulas.of(value.steps(), value.result());
  }

  /** Not so the element of a for-each loop, or a variable that the loop's test binds. */
  private boolean isKnownAtHead(Term term) {
    Set<Term> declaredHere = new HashSet<>();
    List<? extends Tree> before =
        site.tree() instanceof ForLoopTree loop ? loop.getInitializer() : List.of();
    for (Tree tree : Nodes.subtrees(site.tree())) {
      if (tree instanceof VariableTree variable && !before.contains(variable)) {
        declaredHere.add(body.vocabulary.local(Nodes.variable(variable)));
      }
    }
    return !Traversal.any(term, declaredHere::contains);
  }

  private void forEach(EnhancedForLoopTree loop) {
    TreeSite source = site.at(loop.getExpression());
    Value all = body.expressions.lower(source);
    code.dereference(all.term());
    JavaTypes types = body.java.types();
    TypeElement type = Nodes.classOf(types.erasure(all.java()));
    ExecutableElement sizeOf = type == null ? null : counter(type).orElse(null);
    if (type == null) {
      TypeMirror array = all.java() instanceof ArrayType ? all.java() : types.erasure(all.java());
      TypeMirror component = ((ArrayType) array).getComponentType();
      counted(
          loop,
          index -> Terms.less(index, Terms.arrayLength(all.term())),
          index -> ArrayElement.at(body, all, index, component));
    } else if (sizeOf != null) {
      body.calls.iterates(all, site);
      overCollection(loop, all, sizeOf, source);
      body.calls.stepThrough(source);
    } else {
      // Non-termination is reported at the loop, and not again at this call.
      boolean isTotal = body.isTotal;
      body.isTotal = false;
      body.calls.implicit(body.java.implicitCalls().iterator(all.java()), all, source);
      body.isTotal = isTotal;
      repeat(
          () -> {
            // A class's own iterator may do anything, whatever the library says of iterators.
            body.calls.unknownCode(source);
            code.emit(IrBuilder.jumpUnless(code.choose(Domain.BOOLEAN), end));
            element(loop, element(all));
          });
    }
  }

  /**
   * The method that tells how many rounds a loop has, unless a user's class may iterate otherwise.
   */
  private Optional<ExecutableElement> counter(TypeElement type) {
    return body.java.types().ancestors(type).stream()
        .filter(ancestor -> Platform.isJdk(type))
        .flatMap(ancestor -> body.contracts.marks(ancestor, Qual.COUNTED).stream())
        .findFirst()
        .flatMap(note -> body.java.members().withoutParameters(type.asType(), note.text("value")));
  }

  /** A collection gives as many elements as its size, for as long as nothing changes it. */
  private void overCollection(
      EnhancedForLoopTree loop, Value all, ExecutableElement sizeOf, TreeSite source) {
    Term size = code.let(body.vocabulary.call(sizeOf, List.of(all.term())));
    Term revision = code.let(Terms.apply(REVISION, all.term()));
    counted(
        loop,
        index -> {
          body.calls.stepThrough(source);
          code.mayThrow(source);
          Term isUnchanged = Terms.same(Terms.apply(REVISION, all.term()), revision);
          if (body.isTotal) {
            String rule = "the promise to return normally";
            String required = "that its body does not change " + source.text();
            code.check(isUnchanged, Key.TOTAL, site, "this loop", rule, required);
          }
          return Terms.choose(isUnchanged, Terms.less(index, size), code.choose(Domain.BOOLEAN));
        },
        index -> {
          Value element = element(all);
          Term isUnchanged = Terms.same(Terms.apply(REVISION, all.term()), revision);
          IndexedValues.of(body, all.term(), all.java())
              .map(list -> Terms.same(element.term(), list.at().apply(index)))
              .ifPresent(isNext -> code.assume(Terms.implies(isUnchanged, isNext)));
          return element;
        });
  }

  private Value element(Value all) {
    TypeElement iterable = body.java.types().platform("java.lang.Iterable");
    Map<Element, RefinedType> arguments = body.shapes.carriedArguments(all.type(), iterable);
    RefinedType type = Shapes.upper(arguments.values().stream().findFirst().orElse(Shapes.TOP));
    Term element = code.choose(Domain.REFERENCE);
    body.flows.assumeType(element, type);
    return Value.of(
        element, body.java.types().elementOf(all.java(), iterable), type, all.innerDepth());
  }

  private void counted(
      EnhancedForLoopTree loop, UnaryOperator<Term> hasMore, Function<Term, Value> elementAt) {
    Variable index = IrBuilder.temporary(Domain.INTEGER);
    code.emit(new Statement.Assign(index, Terms.ZERO));
    repeat(
        () -> {
          code.assume(Terms.atMost(Terms.ZERO, index));
          code.emit(IrBuilder.jumpUnless(hasMore.apply(index), end));
          element(loop, elementAt.apply(index));
          code.emit(new Statement.Assign(index, Terms.add(index, Terms.ONE)));
        });
  }

  private void element(EnhancedForLoopTree loop, Value value) {
    statements.bind(site.at(loop.getVariable()), value);
    round(loop.getStatement());
  }
}
