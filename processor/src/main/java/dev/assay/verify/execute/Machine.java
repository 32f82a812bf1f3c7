package dev.assay.verify.execute;

import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Precision;
import dev.assay.core.Statement;
import dev.assay.core.Theory;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of one symbolic execution, and the operations on it that all its parts share. */
final class Machine {
  private static final Symbol REFERENCES = Symbol.element(Domain.REFERENCE);
  private static final Variable SELECTOR = new Variable("", Domain.BOOLEAN);

  final HornSystem system;
  final Theory theory;
  final Execution execution;
  final SymbolicValues symbolic;
  final Steps steps;
  final Precision precision;

  /** Additions to the system, which are made only if the run ends within its budget. */
  final List<Runnable> additions = new ArrayList<>();

  final Evaluator evaluator = new Evaluator(this);
  final ObjectInvariants invariants = new ObjectInvariants(this);
  final CollectionContents contents = new CollectionContents(this);
  final Control control = new Control(this);
  final Executor executor = new Executor(this);

  /** The writes to arrays so far. */
  final List<HornVariable.LoopHead.Store> stores = new ArrayList<>();

  State state;
  Activation activation = new Activation(Mode.VERIFYING);

  /** Why a body is being run. */
  enum Mode {
    VERIFYING,
    /** In place of a call. Its obligations are checked where it is declared. */
    INLINING,
    /** To learn the value of an application in a term, which need not be evaluated at run time. */
    UNFOLDING
  }

  /** One run of one body. */
  static final class Activation {
    final Mode mode;
    final Map<Term, Term> bound = new HashMap<>();
    final Map<Statement.Label, PathCondition> matches = new HashMap<>();
    final Map<Term, State> moments = new HashMap<>();
    boolean hasBranched;

    Activation(Mode mode) {
      this.mode = mode;
    }
  }

  Machine(HornSystem system, Theory theory, Execution execution, Steps steps) {
    this.steps = steps;
    this.precision = execution.program().precision();
    this.system = system;
    this.theory = theory;
    this.execution = execution;
    this.symbolic = execution.symbolic();
    symbolic.start(steps);
    symbolic.history().start(activation.bound);
    this.state = new State(new Heap(symbolic, precision));
    activation.moments.put(Statement.Remember.ENTRY, state.copy());
  }

  boolean isVerifying() {
    return activation.mode == Mode.VERIFYING;
  }

  Term evaluate(Term term) {
    return evaluator.evaluate(term);
  }

  List<Term> evaluate(List<Term> terms) {
    return terms.stream().map(this::evaluate).toList();
  }

  void run(Statement statement) {
    executor.run(statement);
  }

  /** Records an obligation, and assumes it from here on. */
  void check(Term claimed, Claim claim) {
    Term goal =
        claim.key().kind() == Key.Kind.ERROR ? NullFieldLengths.given(claimed, theory) : claimed;
    if (isVerifying() && !state.isDead) {
      List<Claim.Case> cases =
          claim.cases().stream()
              .map(each -> new Claim.Case(each.source(), evaluate(each.condition())))
              .toList();
      Obligation obligation = new Obligation(claim, state.path, goal, cases, state.snapshot());
      execution.obligations().add(obligation);
      if (claim.isNonFatal() && !goal.equals(Terms.TRUE)) {
        state.learn(new Fact.Checked(obligation));
        return;
      }
    }
    state.assume(goal);
  }

  void constrain(HornVariable kappa, HornClause clause) {
    additions.add(() -> kappa.clauses.add(clause));
  }

  /** The state after any one of several. */
  State join(List<State> states) {
    State joined = states.get(states.size() - 1);
    for (int i = states.size() - 2; i >= 0; i--) {
      steps.spend(joined.locals.size());
      joined = states.get(i).merge(symbolic.unknown(SELECTOR, null), joined);
    }
    return joined;
  }

  void escape(Term reference) {
    for (Term object : symbolic.allocationsIn(reference)) {
      if (symbolic.isPrivate(object, state.escaped)) {
        state.escaped = (BitSet) state.escaped.clone();
        state.escaped.set(symbolic.age(object));
      }
    }
  }

  /** Says which expression makes the next changes. Those of a helper's body are its call's. */
  void blame(@Nullable Site site) {
    if (isVerifying()) {
      symbolic.history().cause = site;
    }
  }

  /** Records what is about to make a version of the heap. */
  void noteChange(int version, Statement.@Nullable Loop loop) {
    ExecutionHistory history = symbolic.history();
    if (history.cause != null || loop != null) {
      history.changed(
          version, new ExecutionHistory.HeapChange(state.snapshot(), history.cause, loop));
    }
  }

  /** Applies a frame whose objects are already values. */
  void havoc(Frame frame, int version) {
    noteChange(version, null);
    BitSet escaped = state.escaped;
    Set<Term> touched = new HashSet<>();
    frame.objects().forEach(object -> touched.addAll(symbolic.allocationsIn(object)));
    boolean isPrivate =
        frame.reach() != Frame.Reach.SHARED
            && frame.objects().stream().allMatch(each -> symbolic.isPrivateOrNull(each, escaped));
    Predicate<Symbol> stored =
        frame.symbols().and(symbol -> symbol.storage() != Symbol.Storage.DERIVED);
    state.heap =
        isPrivate || frame.reach() == Frame.Reach.EXACT
            ? state.heap.havocOn(frame.objects(), stored, version, escaped)
            : state.heap.havocExcept(
                object -> symbolic.isPrivate(object, escaped) && !touched.contains(object),
                stored,
                version);
    if (!isPrivate && frame.reach() != Frame.Reach.EXACT) {
      state.heap = state.heap.havocExcept(object -> false, stored.and(Frame::isOfCursor), version);
    }
    if (!isPrivate && stored.test(REFERENCES)) {
      havocArrayViews(version);
    }
    havocDerived(isPrivate ? touched : Set.of(), version);
  }

  void write(Symbol symbol, List<Term> arguments, Term value) {
    state.heap = state.heap.write(symbol, arguments, value, state.escaped);
    if (symbol.storage() == Symbol.Storage.ELEMENT) {
      stores.add(
          new HornVariable.LoopHead.Store((Application) Terms.apply(symbol, arguments), value));
    }
    boolean isPrivate =
        !arguments.isEmpty() && symbolic.isPrivateOrNull(arguments.get(0), state.escaped);
    int version = symbolic.tick();
    noteChange(version, null);
    if (symbol.equals(REFERENCES) && !isPrivate) {
      havocArrayViews(version);
    }
    havocDerived(isPrivate ? symbolic.allocationsIn(arguments.get(0)) : Set.of(), version);
  }

  /** An array that has escaped may be behind any collection that has. */
  private void havocArrayViews(int version) {
    BitSet escaped = state.escaped;
    state.heap =
        state.heap.havocExcept(
            object -> symbolic.isPrivate(object, escaped), Frame::showsElement, version);
  }

  /** A pure method sees a change to private objects only if it is handed one of them. */
  private void havocDerived(Set<Term> onlyPrivate, int version) {
    state.heap =
        state.heap.havocDerived(
            arguments ->
                onlyPrivate.isEmpty()
                    || arguments.stream()
                        .flatMap(argument -> symbolic.allocationsIn(argument).stream())
                        .anyMatch(onlyPrivate::contains),
            version);
  }
}
