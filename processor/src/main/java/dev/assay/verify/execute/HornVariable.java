package dev.assay.verify.execute;

import dev.assay.core.ClassRules;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An unknown predicate, the kappa of liquid types: a loop invariant, a precondition, a
 * postcondition or a field invariant. Its solution must be implied by each of its clauses.
 */
public abstract sealed class HornVariable {
  final List<HornClause> clauses = new ArrayList<>();

  public List<HornClause> clauses() {
    return clauses;
  }

  /** The wanted variables that the paths assume, directly or through the clauses of wanted ones. */
  public static Set<HornVariable> assumedBy(
      List<PathCondition> paths, Predicate<HornVariable> wanted) {
    return Traversal.reachable(
        paths.stream().flatMap(path -> path.kappas().stream()).filter(wanted).toList(),
        kappa ->
            kappa.clauses.stream()
                .flatMap(clause -> clause.path().kappas().stream())
                .filter(wanted)
                .toList());
  }

  /** The head of a loop. Its first clause is the entry, and the others are the back edges. */
  public static final class LoopHead extends HornVariable {
    private final Statement.Loop loop;
    private final SymbolicValues symbolic;
    private final int age;
    private final boolean isOwn;
    final List<Variable> variables = new ArrayList<>();
    final List<Term> conditions = new ArrayList<>();
    final List<Term> measure = new ArrayList<>();
    final List<Store> stores = new ArrayList<>();
    final Set<PathCondition> pathsInBody = new HashSet<>();
    private @Nullable State state;

    /** A write to an element of an array. */
    public record Store(Application place, Term value) {}

    LoopHead(Statement.Loop loop, SymbolicValues symbolic, int age, boolean isOwn) {
      this.isOwn = isOwn;
      this.loop = loop;
      this.symbolic = symbolic;
      this.age = age;
    }

    public Statement.Loop loop() {
      return loop;
    }

    /** Whether it is in the program's own body, and not in one that is run in place of a call. */
    public boolean isOwn() {
      return isOwn;
    }

    /** The values, at the head, of the variables that the loop assigns. */
    public List<Variable> variables() {
      return variables;
    }

    /** The conditions that the body tests. */
    public List<Term> conditions() {
      return conditions;
    }

    /** Whether a path leads to an obligation, an inner loop or a way back that is in the body. */
    public boolean endsInBody(PathCondition path) {
      return pathsInBody.contains(path);
    }

    /** The writes to arrays that the body makes. */
    public List<Store> stores() {
      return stores;
    }

    /** Notes the state in which the body starts. */
    void startsIn(State atHead) {
      state = atHead.copy();
    }

    public Snapshot snapshot() {
      return Objects.requireNonNull(state).snapshot();
    }

    /** What a symbol, of any version, gives in the heap of the head. */
    public Term read(Symbol symbol, List<Term> arguments) {
      return Objects.requireNonNull(state).heap.read(symbol.atVersion(0), arguments);
    }

    /** How many of the facts on a way back to the head come from the body. */
    public int factsInBody(HornClause back) {
      return back.path().length() - Objects.requireNonNull(state).path.length();
    }

    /** The written measure at the head. */
    public List<Term> measure() {
      return measure;
    }

    /** The value that a term of the head has when the loop is entered. */
    public Term onEntry(Term term) {
      return clauses.get(0).instance().apply(term);
    }

    public List<HornClause> backEdges() {
      return clauses.subList(1, clauses.size());
    }

    /** Whether a term has a value at the head. */
    public boolean canState(Term term) {
      return symbolic.age(term) <= age;
    }

    /** Whether a term has a value at the head that may differ between iterations. */
    public boolean varies(Term term) {
      return symbolic.age(term) == age;
    }
  }

  /** The entry of a method whose callers are all known. Conditions are over its parameters. */
  public static final class Entry extends HornVariable {
    private final Routine routine;

    Entry(Routine routine) {
      this.routine = routine;
    }

    public Routine routine() {
      return routine;
    }
  }

  /** The return from a method. Conditions are over its result, and its parameters' fixed parts. */
  public static final class Result extends HornVariable {
    private final Routine routine;
    final List<Map<Term, Term>> uses = new ArrayList<>();

    Result(Routine routine) {
      this.routine = routine;
    }

    public Routine routine() {
      return routine;
    }

    /** For each call, the variable of the routine that each of its values stands for. */
    public List<Map<Term, Term>> uses() {
      return uses;
    }
  }

  /** Each value that a local collection ever holds at one of its type arguments. */
  public static final class Contents extends HornVariable {
    private final Variable element = new Variable("_", Domain.REFERENCE);
    private final SymbolicValues symbolic;
    private final int age;
    final Set<Term> taken = new HashSet<>();

    Contents(SymbolicValues symbolic, int age) {
      this.symbolic = symbolic;
      this.age = age;
    }

    /** What conditions call the value. */
    public Variable element() {
      return element;
    }

    /** Whether the solution is assumed of this value somewhere. */
    public boolean isTaken(Term value) {
      return taken.contains(value);
    }

    /** Whether a term had its value when the collection was made. */
    public boolean canState(Term term) {
      return symbolic.age(term) <= age;
    }
  }

  /** Every moment after an instance is constructed. Conditions are over its inferable fields. */
  public static final class Fields extends HornVariable {
    private final ClassRules rules;

    Fields(ClassRules rules) {
      this.rules = rules;
    }

    public ClassRules rules() {
      return rules;
    }
  }
}
