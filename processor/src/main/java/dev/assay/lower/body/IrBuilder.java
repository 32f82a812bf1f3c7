package dev.assay.lower.body;

import dev.assay.contract.model.Clause;
import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the statements of a core program. */
public final class IrBuilder {
  private static final int STEPS_PER_STATEMENT = 200;

  private final Steps steps;
  private @Nullable Site expression;
  private List<Statement> current = new ArrayList<>();
  private boolean assumesBounds;

  IrBuilder(Steps steps) {
    this.steps = steps;
  }

  public void emit(Statement statement) {
    steps.spend(STEPS_PER_STATEMENT);
    current.add(statement);
  }

  /** The statements that an action emits, which are kept out of the current sequence. */
  public Statement capture(Runnable action) {
    steps.spend(STEPS_PER_STATEMENT);
    List<Statement> outer = current;
    List<Statement> inner = new ArrayList<>();
    current = inner;
    action.run();
    current = outer;
    return inner.isEmpty() ? Statement.Sequence.SKIP : new Statement.Sequence(inner);
  }

  /** Statements together with the result of the action that emitted them. */
  public record Captured<T>(Statement steps, T result) {}

  public <T> Captured<T> captureResult(Supplier<T> action) {
    List<T> result = new ArrayList<>();
    Statement steps = capture(() -> result.add(action.get()));
    return new Captured<>(steps, result.get(0));
  }

  public static Variable temporary(Domain domain) {
    return new Variable("", domain);
  }

  /** A term that keeps the value which this one has now. */
  public Term let(Term value) {
    if (value instanceof Literal) {
      return value;
    }
    Domain domain = Domain.of(value.sort());
    if (value instanceof Variable variable) {
      domain = variable.domain();
    } else if (value instanceof Application read) {
      domain = read.symbol().domain();
    } else if (Domain.INT.range().contains(value.bounds())) {
      domain = Domain.INT;
    }
    Variable copy = temporary(domain);
    emit(new Statement.Let(copy, value));
    return copy;
  }

  public Variable choose(Domain domain, @Nullable Site origin) {
    Variable unknown = temporary(domain);
    emit(new Statement.Choose(unknown, origin));
    return unknown;
  }

  public Variable choose(Domain domain) {
    return choose(domain, null);
  }

  public Variable chooseObject() {
    Variable object = choose(Domain.REFERENCE, null);
    assume(Terms.nonNull(object));
    return object;
  }

  public Variable allocate(Site origin) {
    Variable object = temporary(Domain.REFERENCE);
    emit(new Statement.Allocate(object, origin));
    return object;
  }

  public void assume(Term condition) {
    if (!condition.equals(Terms.TRUE)) {
      emit(new Statement.Assume(condition, assumesBounds));
    }
  }

  /** Marks what the action assumes as bounds that the user chose. */
  public void asBounds(Runnable assuming) {
    boolean outer = assumesBounds;
    assumesBounds = true;
    assuming.run();
    assumesBounds = outer;
  }

  public void survive(Term condition) {
    if (!condition.equals(Terms.TRUE)) {
      emit(new Statement.RuntimeCheck(condition));
    }
  }

  public void check(Term condition, Key key, Site site, Supplier<Claim.Wording> wording) {
    check(condition, new Claim(key, site, wording));
  }

  public void check(
      Term condition, Key key, Site site, String culprit, String rule, String required) {
    check(condition, key, site, () -> new Claim.Wording(culprit, rule, required));
  }

  public void check(Term condition, Claim claim) {
    emit(new Statement.Check(condition, claim));
  }

  /** Reports a construct that is wrong wherever it is reached, and goes on as if it were not. */
  public void refuse(Key key, Site site, String culprit, String rule, String required) {
    aside(() -> check(Terms.FALSE, key, site, culprit, rule, required));
  }

  /** Only the runs in which the reference is not null go on. */
  public void dereference(Term reference) {
    survive(Terms.nonNull(reference));
  }

  /** Lowers an expression, which messages blame for the changes to the heap that it emits. */
  public Value within(Site site, Supplier<Value> lowering) {
    Site outer = expression;
    expression = site;
    Value value = lowering.get();
    expression = outer;
    return value;
  }

  public void write(Application place, Term value) {
    emit(new Statement.Write(place, value, expression));
  }

  public void havoc(Frame frame) {
    emit(new Statement.Havoc(frame, expression));
  }

  public void havoc(Predicate<Symbol> symbols, Term object) {
    havoc(new Frame(symbols, Frame.Reach.EXACT, List.of(object)));
  }

  public void escape(Term value) {
    if (value.sort() == Sort.REFERENCE && !(value instanceof Literal)) {
      emit(new Statement.Escape(value, Statement.Audience.ANYONE));
    }
  }

  public void mayThrow(Site site) {
    emit(new Statement.Raise(Statement.Likelihood.LATENT, site));
  }

  public void mayFault(Site site) {
    emit(new Statement.Raise(Statement.Likelihood.FAULT, site));
  }

  /** A fault that is no obligation may leave the method, whose invariants must then hold. */
  public void mayFaultUnless(Term condition, Site site) {
    if (!condition.equals(Terms.TRUE)) {
      when(
          Terms.not(condition),
          () -> emit(new Statement.Raise(Statement.Likelihood.UNCHECKED, site)));
    }
  }

  public void jump(Statement.Label label) {
    emit(new Statement.Jump(label, Statement.Sequence.SKIP));
  }

  public static Statement jumpUnless(Term condition, Statement.Label label) {
    Statement skip = Statement.Sequence.SKIP;
    return new Statement.If(condition, skip, new Statement.Jump(label, skip));
  }

  public void block(Statement.Label label, Runnable body) {
    emit(new Statement.Block(label, capture(body)));
  }

  public void when(Term condition, Runnable then) {
    branch(condition, then, () -> {});
  }

  public void branch(Term condition, Runnable then, Runnable otherwise) {
    emit(new Statement.If(condition, capture(then), capture(otherwise)));
  }

  public void aside(Runnable checks) {
    emit(new Statement.Aside(capture(checks)));
  }

  /** {@code first && second}, where the second is evaluated only if the first holds. */
  public Term andThen(Term first, Supplier<Term> second) {
    Captured<Term> rest = captureResult(second);
    if (rest.steps() != Statement.Sequence.SKIP) {
      emit(new Statement.If(first, rest.steps(), Statement.Sequence.SKIP));
    }
    return Terms.and(first, rest.result());
  }

  /** The conditions over the given values, with each {@code old(e)} replaced by what e is now. */
  public List<Term> fixOldValues(List<Clause> clauses, Map<Term, Term> values) {
    Map<Term, Term> done = new HashMap<>();
    return clauses.stream()
        .map(clause -> Traversal.substitute(clause.condition(), values))
        .map(term -> Traversal.rewrite(term, part -> fixIfOld(part, term), done))
        .toList();
  }

  /** What depends on a quantifier's index has no one value, so the whole state is remembered. */
  private @Nullable Term fixIfOld(Term term, Term whole) {
    if (!Terms.is(term, Op.OLD)) {
      return null;
    }
    return Quantifier.within(whole).stream()
            .anyMatch(each -> Traversal.variables(term).contains(each.index()))
        ? Terms.make(Op.OLD, withoutOld(term), remember())
        : let(withoutOld(term));
  }

  /** A name for the present state. */
  public Variable remember() {
    Variable moment = temporary(Domain.BOOLEAN);
    emit(new Statement.Remember(moment));
    return moment;
  }

  public static Term withoutOld(Term term) {
    return Traversal.rewrite(
        term, part -> Terms.is(part, Op.OLD) ? withoutOld(part.arguments().get(0)) : null);
  }
}
