package dev.assay.checker;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.assay.checker.EstablishedFacts.Established;
import dev.assay.checker.EstablishedFacts.Owner;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Precision;
import dev.assay.core.Routine;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.Assumptions;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.lower.object.Fields;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.summary.alias.FixedSizes;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.usage.Mentions;
import dev.assay.verify.execute.ConstructionLog;
import dev.assay.verify.execute.ConstructionLog.Seen;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.infer.CommonFacts;
import dev.assay.verify.infer.CommonFacts.Point;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.infer.Measured;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Runs a class's constructors, or its static initialisers, and finds what holds of the final fields
 * at every moment at which other code can see them.
 */
final class InitialiserAnalysis {
  /**
   * Stands for a size that never changes, which the heap would forget at the next unknown call. It
   * has no name, so messages leave it out.
   */
  private static final Symbol FIXED_SIZE =
      Symbol.of("(fixed size)", "", Domain.LENGTH, Symbol.Notation.METHOD, Symbol.Storage.NONE);

  private final Stages stages;
  private final JavaProgram java;
  private final Vocabulary vocabulary;
  private final EffectAnalysis effects;
  private final Solvers solvers;
  private final ValueMeasures measures;
  private final FixedSizes fixedSizes;
  private final Map<TypeElement, ConstructorUnits> units = new HashMap<>();

  InitialiserAnalysis(
      Stages stages,
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Solvers solvers) {
    this.stages = stages;
    this.java = java;
    this.vocabulary = contracts.vocabulary();
    this.effects = effects;
    this.solvers = solvers;
    this.measures = new ValueMeasures(java, contracts);
    this.fixedSizes = new FixedSizes(java.sources(), contracts);
  }

  /**
   * @param given what may be assumed of the final fields that the code reads
   */
  Established run(Owner owner, Function<VariableElement, Term> given, Doubts doubts) {
    if (!java.sources().isChecked(owner.type()) || Nodes.isLocal(owner.type())) {
      return Established.NOTHING;
    }
    try {
      return stages
          .budgets
          .within(steps -> new Run(owner, given, doubts, steps).established())
          .orElse(Established.NOTHING);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      stages.crashes.add(owner.type(), e);
      return Established.NOTHING;
    }
  }

  /** A moment of one constructor, with its parameters that are other instances of the class. */
  private record Exposure(Seen seen, Point point, List<Term> peers) {}

  private final class Run {
    private final Owner owner;
    private final Assumptions assumptions;
    private final Doubts doubts;
    private final Steps steps;
    private final Solver solver;
    private final Houdini paths;
    private final Map<VariableElement, Measured> fields = new LinkedHashMap<>();
    private final Map<Symbol, Term> onWrite = new HashMap<>();

    /** The real size of each field that has a {@link #FIXED_SIZE}. */
    private final Map<Term, Term> sizes = new HashMap<>();

    private final Map<Element, List<Term>> preconditions = new HashMap<>();
    private final Map<Element, Execution> callers = new HashMap<>();

    Run(Owner owner, Function<VariableElement, Term> given, Doubts doubts, Steps steps) {
      this.doubts = doubts;
      this.owner = owner;
      // The result is not used where an override is in sight, so it is the same in every build.
      this.assumptions = new Assumptions(given, deviation -> true);
      this.steps = steps;
      this.solver = solvers.open(steps);
      this.paths = new Houdini(new HornSystem(), solver, steps, stages.options.ignoreOverflow());
      Fields.declaredIn(owner.type(), owner.isStatic()).stream()
          .filter(this::isDescribed)
          .forEach(this::measure);
    }

    /** Deserialisation resets a transient field, and constant tables have their own analysis. */
    private boolean isDescribed(VariableElement field) {
      return Nodes.isFinal(field)
          && !field.getModifiers().contains(Modifier.TRANSIENT)
          && vocabulary.read(field, Vocabulary.THIS) instanceof Application
          && !(owner.isStatic() && field.asType().getKind() == TypeKind.ARRAY);
    }

    private void measure(VariableElement field) {
      Term value = vocabulary.read(field, Vocabulary.THIS);
      Optional<Measured> measured = measures.lasting(value, field.asType());
      Term size = measures.size(value, field.asType()).orElse(null);
      Term whenSet = Terms.TRUE;
      if (size != null && fixedSizes.includes(field)) {
        Term fixed = Terms.apply(FIXED_SIZE, value);
        measured = ValueMeasures.by(value, fixed);
        whenSet = Terms.same(fixed, size);
        sizes.put(fixed, size);
      }
      if (measured.isPresent()) {
        fields.put(field, measured.get());
        onWrite.put(vocabulary.field(field), whenSet);
      }
    }

    Established established() {
      if (fields.isEmpty() || isSkipped() || (!owner.isStatic() && isSharedByParent())) {
        return Established.NOTHING;
      }
      List<Exposure> exposures = new ArrayList<>();
      units().initialising(owner).forEach(unit -> exposures.addAll(exposures(unit)));
      CommonFacts common = common(List.copyOf(fields.values()));
      List<Term> proposed = common.candidates(points(exposures, Seen.AT_EXIT::equals, List.of()));
      List<Term> finished =
          inductive(common, proposed, exposures, seen -> seen != Seen.BY_OWN_CLASS);
      List<Term> throughout =
          common.holding(finished, points(exposures, Seen.BY_OWN_CLASS::equals, finished));
      Map<VariableElement, Term> filed = byField(common.strongest(finished));
      return new Established(
          filed, throughout.equals(finished) ? filed : byField(common.strongest(throughout)));
    }

    /** A run assumes what it checks, so a failed check must be reported. */
    private boolean isSkipped() {
      return units().initialising(owner).stream()
          .anyMatch(unit -> stages.policy.skips(unit.site().path()));
    }

    /**
     * Whether a superclass's constructor in this file shares the object before any field is set.
     */
    private boolean isSharedByParent() {
      for (Lowering.Unit unit : units().initialising(owner)) {
        for (Tree tree : Nodes.subtrees(unit.site().tree())) {
          ExecutableElement called = Nodes.callee(tree);
          if (called != null
              && tree instanceof MethodInvocationTree
              && Nodes.isConstructor(called)
              && java.sources().isDeclaredIn(called, unit.site().path().getCompilationUnit())
              && effects.summary(called).leaksReceiver()) {
            return true;
          }
        }
      }
      return false;
    }

    /** A copying constructor may assume of the original what is being proved of the copy. */
    private List<Term> inductive(
        CommonFacts common, List<Term> proposed, List<Exposure> exposures, Predicate<Seen> wanted) {
      List<Term> kept = common.holding(proposed, points(exposures, wanted, proposed));
      return kept.size() == proposed.size()
              || exposures.stream().allMatch(each -> each.peers().isEmpty())
          ? kept
          : inductive(common, kept, exposures, wanted);
    }

    private List<Point> points(List<Exposure> all, Predicate<Seen> wanted, List<Term> ofPeers) {
      List<Point> points = new ArrayList<>();
      for (Exposure each : all.stream().filter(e -> wanted.test(e.seen())).toList()) {
        List<Term> facts = new ArrayList<>(each.point().facts());
        for (Term peer : each.peers()) {
          Term holds = Traversal.substitute(Terms.and(ofPeers), sizes);
          facts.addAll(Terms.conjuncts(Traversal.substitute(holds, Map.of(Vocabulary.THIS, peer))));
        }
        points.add(new Point(facts, each.point().instance()));
      }
      return points;
    }

    private List<Exposure> exposures(Lowering.Unit unit) {
      ConstructionLog log =
          new ConstructionLog(stages.lowering.rules(owner.type(), owner.isStatic()), onWrite);
      execute(unit, log);
      List<Term> peers =
          parameters(unit.element()).stream()
              .filter(each -> owner.type().equals(Nodes.classOf(each.asType())))
              .<Term>map(vocabulary::local)
              .toList();
      return log.moments().stream()
          .map(moment -> new Exposure(moment.seen(), point(unit, moment), peers))
          .toList();
    }

    /** A fact need not hold yet if none of its fields can be read. */
    private Point point(Lowering.Unit unit, ConstructionLog.Moment moment) {
      Point whole = point(unit, moment.clause());
      Predicate<Term> isHidden =
          fact ->
              fact.sort() == Sort.BOOLEAN
                  && Collections.disjoint(Mentions.symbols(List.of(fact)), moment.fields());
      return moment.seen() != Seen.BY_OWN_CLASS
          ? whole
          : new Point(
              whole.facts(),
              fact -> isHidden.test(fact) ? Terms.TRUE : whole.instance().apply(fact));
    }

    private Execution execute(Lowering.Unit unit, @Nullable ConstructionLog log) {
      return new HornSystem(log)
          .run(
              unit.lower(Precision.FULL, doubts, steps),
              stages.lowering.theory(unit.element(), false, assumptions),
              steps);
    }

    private Point point(Lowering.Unit unit, HornClause clause) {
      List<Term> facts = new ArrayList<>(precondition(unit.element()));
      facts.addAll(paths.facts(clause.path()));
      return new Point(facts, clause.instance());
    }

    /** What all the calls of a private constructor, an enum's too, have in common. */
    private List<Term> precondition(Element code) {
      List<Term> known = preconditions.putIfAbsent(code, List.of());
      if (known != null) {
        return known;
      }
      List<Measured> parameters = new ArrayList<>();
      for (VariableElement each : parameters(code)) {
        Term value = vocabulary.local(each);
        measures
            .lasting(value, each.asType())
            .or(() -> measures.size(value, each.asType()).flatMap(s -> ValueMeasures.by(value, s)))
            .ifPresent(parameters::add);
      }
      if (parameters.isEmpty() || !java.sources().isConfined(code)) {
        return List.of();
      }
      Routine routine = stages.lowering.routine((ExecutableElement) code);
      List<Point> calls = new ArrayList<>();
      for (Lowering.Unit caller : units().calling(code)) {
        callers.computeIfAbsent(caller.element(), key -> execute(caller, null)).calls().stream()
            .filter(site -> site.call().callee().equals(routine))
            .forEach(site -> calls.add(point(caller, site.clause())));
      }
      CommonFacts common = common(parameters);
      List<Term> facts = common.strongest(common.holding(common.candidates(calls), calls));
      preconditions.put(code, facts);
      return facts;
    }

    private static List<? extends VariableElement> parameters(Element code) {
      return Nodes.isConstructor(code) ? ((ExecutableElement) code).getParameters() : List.of();
    }

    private CommonFacts common(List<Measured> subjects) {
      return new CommonFacts(
          solver,
          subjects,
          symbol ->
              symbol.notation() == Symbol.Notation.STATIC_FIELD
                  && symbol.storage() == Symbol.Storage.FINAL_FIELD
                  && symbol.version() == 0
                  && vocabulary.isJdk(symbol));
    }

    private ConstructorUnits units() {
      return units.computeIfAbsent(
          Nodes.topLevel(owner.type()),
          type ->
              new ConstructorUnits(
                  stages.lowering.units(java.sources().topLevelTree(type).orElseThrow())));
    }

    /** That a fixed size is the same whenever it is read. */
    private Optional<Term> sizeStays(Term value) {
      if (value.sort() != Sort.REFERENCE) {
        return Optional.empty();
      }
      Term fixed = Terms.apply(FIXED_SIZE, value);
      return Optional.ofNullable(sizes.get(fixed))
          .map(size -> Terms.implies(Terms.nonNull(value), Terms.same(size, fixed)));
    }

    /** That a field is not null is worth saying only beside another fact. */
    private Map<VariableElement, Term> byField(List<Term> facts) {
      Map<VariableElement, List<Term>> filed = new LinkedHashMap<>();
      Set<Term> described =
          Traversal.subterms(facts.stream().filter(f -> !Terms.isNullTest(Terms.not(f))).toList());
      for (Term fact : facts) {
        Set<Term> parts = Traversal.subterms(fact);
        fields.entrySet().stream()
            .filter(each -> parts.contains(each.getValue().value()))
            .reduce((first, second) -> second)
            .filter(last -> described.contains(last.getValue().value()))
            .ifPresent(
                last ->
                    filed
                        .computeIfAbsent(last.getKey(), key -> new ArrayList<>())
                        .add(Traversal.substitute(fact, sizes)));
      }
      fields.forEach(
          (field, measured) ->
              sizeStays(measured.value())
                  .ifPresent(
                      fact -> filed.computeIfAbsent(field, key -> new ArrayList<>()).add(fact)));
      Map<VariableElement, Term> result = new HashMap<>();
      filed.forEach((field, own) -> result.put(field, Terms.and(own)));
      return result;
    }
  }
}
