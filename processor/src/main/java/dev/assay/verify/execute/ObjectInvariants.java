package dev.assay.verify.execute;

import dev.assay.core.Claim;
import dev.assay.core.ClassRules;
import dev.assay.core.ClassRules.Rule;
import dev.assay.core.Statement;
import dev.assay.core.Statement.Audience;
import dev.assay.finding.Site;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.State.Unpacked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Object invariants, by Boogie's pack and unpack. A packed object satisfies its invariants, and all
 * are packed on entry. A write unpacks its object. That must be packed again, which checks its
 * invariants, before any call that could see it and before an exit.
 */
final class ObjectInvariants {
  private final Machine machine;
  private final Set<List<Object>> inProgress = new HashSet<>();

  private final Map<Term, Term> readings = new HashMap<>();

  /** The object that the running constructor makes. */
  private @Nullable Unpacked constructed;

  /** The objects whose constructors are running in place of calls. No rule holds of them yet. */
  private Set<Nested> nested = Set.of();

  private record Nested(Term object, String type) {}

  ObjectInvariants(Machine machine) {
    this.machine = machine;
  }

  /** Runs code that starts at a later time, when every object is packed. */
  void withAllPacked(Runnable body) {
    Unpacked outer = constructed;
    constructed = null;
    machine.state.unpacked = List.of();
    machine.state.defaults = Set.of();
    machine.state.audience = Audience.SUPERCLASS;
    body.run();
    constructed = outer;
  }

  /** Runs a callee's body, at whose end the objects that it began are constructed. */
  void inCallee(Runnable body) {
    Set<Nested> outer = nested;
    body.run();
    nested = outer;
  }

  /** A field is about to get its default value. */
  void beforeReset(Symbol field, List<Term> arguments) {
    ClassRules rules = machine.theory.rules(field);
    if (rules != null && !machine.isVerifying()) {
      nested = new LinkedHashSet<>(nested);
      nested.add(new Nested(owner(arguments), rules.name()));
    }
  }

  private Term isNested(Term object, @Nullable ClassRules rules) {
    return Terms.or(
        nested.stream()
            .filter(each -> rules != null && each.type().equals(rules.name()))
            .map(each -> machine.symbolic.same(object, each.object()))
            .toList());
  }

  void readAs(Term measure, Term reading) {
    readings.put(measure, reading);
  }

  void construct(Term object, ClassRules rules) {
    constructed = new Unpacked(object, rules, Terms.TRUE, true);
    add(constructed);
    machine.state.defaults = new HashSet<>();
    rules.refinements().forEach(rule -> machine.state.defaults.addAll(rule.fields()));
  }

  void unpack(Term object, ClassRules rules) {
    if (nested.contains(new Nested(object, rules.name()))) {
      return;
    }
    assumeInvariants(object, rules);
    if (machine.state.unpacked.stream()
        .noneMatch(
            each ->
                each.object().equals(object)
                    && each.rules().name().equals(rules.name())
                    && each.when().equals(Terms.TRUE))) {
      add(new Unpacked(object, rules, Terms.TRUE, false));
    }
  }

  private void add(Unpacked entry) {
    machine.state.lastPacked = machine.state.consistent();
    List<Unpacked> all = new ArrayList<>(machine.state.unpacked);
    all.add(entry);
    machine.state.unpacked = all;
  }

  /** That the field's declared refinement can be relied on. */
  Term isInitialised(Symbol field, List<Term> arguments) {
    Term isSet = isSetIfOwn(field, arguments);
    return nested.isEmpty()
        ? isSet
        : Terms.and(isSet, Terms.not(isNested(owner(arguments), machine.theory.rules(field))));
  }

  private Term isSetIfOwn(Symbol field, List<Term> arguments) {
    return constructed == null || !machine.state.defaults.contains(field)
        ? Terms.TRUE
        : Terms.not(isBeingConstructed(owner(arguments), constructed.rules()));
  }

  /** Whether a method that is given these arguments could reach an unpacked object. */
  boolean maySeeUnpacked(List<Term> arguments) {
    return !nested.isEmpty()
        || machine.state.unpacked.stream()
            .anyMatch(
                each ->
                    !each.isNew()
                        || machine.state.audience == Audience.ANYONE
                        || arguments.stream()
                            .anyMatch(
                                value ->
                                    SymbolicValues.alternatives(value).contains(each.object())));
  }

  private Term isConstructed(Term object, ClassRules rules) {
    List<Term> conditions = new ArrayList<>(List.of(Terms.not(isNested(object, rules))));
    for (Unpacked each : machine.state.unpacked) {
      if (each.isNew() && each.rules().name().equals(rules.name())) {
        Term same = machine.symbolic.same(object, each.object());
        conditions.add(Terms.not(Terms.and(each.when(), same)));
      }
    }
    return Terms.and(conditions);
  }

  private static Term owner(List<Term> arguments) {
    return arguments.isEmpty() ? ClassRules.STATICS : arguments.get(0);
  }

  void onRead(Symbol field, List<Term> arguments) {
    ClassRules rules = machine.theory.rules(field);
    if (rules == null) {
      return;
    }
    Term object = owner(arguments);
    if (rules.constrains(field)) {
      assumeInvariants(object, rules);
    }
    if (rules.inferable().contains(field)) {
      Term applies =
          Terms.and(
              Terms.nonNull(object),
              Terms.not(isBeingConstructed(object, rules)),
              Terms.not(isNested(object, rules)));
      HornClause here = clause(object, rules);
      machine.state.learn(
          new Fact.Inferred(
              machine.system.fields(rules),
              condition -> Terms.implies(applies, here.instance().apply(condition))));
    }
  }

  private void assumeInvariants(Term object, ClassRules rules) {
    List<Object> question = List.of(rules.name(), object);
    // Invariants that read other objects' fields would otherwise unroll without end.
    if (inProgress.size() > 2 || !inProgress.add(question)) {
      return;
    }
    Term applies = Terms.and(Terms.nonNull(object), isConstructed(object, rules));
    Heap current = machine.state.heap;
    machine.state.heap = machine.state.consistent();
    for (Rule rule : applies.equals(Terms.FALSE) ? List.<Rule>of() : rules.invariants()) {
      Term holds = holds(rule, rules, object);
      Terms.conjuncts(holds).forEach(part -> machine.state.assume(Terms.implies(applies, part)));
    }
    machine.state.heap = current;
    inProgress.remove(question);
  }

  void beforeWrite(Symbol field, List<Term> arguments) {
    onRead(field, arguments);
    ClassRules rules = machine.theory.rules(field);
    if (rules != null && rules.constrains(field)) {
      unpack(owner(arguments), rules);
    }
  }

  void afterWrite(Symbol field, List<Term> arguments) {
    if (isSetIfOwn(field, arguments).equals(Terms.FALSE)) {
      markAssigned(Set.of(field));
    }
    toLog((log, made) -> log.written(machine, made, field));
    ClassRules rules = machine.theory.rules(field);
    if (rules != null
        && rules.inferable().contains(field)
        && (machine.state.audience != Audience.SUPERCLASS
            || !isBeingConstructed(owner(arguments), rules).equals(Terms.TRUE))) {
      addFieldsClause(owner(arguments), rules);
    }
  }

  private void markAssigned(Set<Symbol> fields) {
    machine.state.defaults = new HashSet<>(machine.state.defaults);
    machine.state.defaults.removeAll(fields);
  }

  void beforeEscape(Term reference, Audience audience) {
    if (constructed != null
        && audience != Audience.SUPERCLASS
        && SymbolicValues.alternatives(reference).contains(constructed.object())) {
      addFieldsClause(constructed.object(), constructed.rules());
      toLog((log, made) -> log.escaped(machine, made, audience));
      if (audience.compareTo(machine.state.audience) > 0) {
        machine.state.audience = audience;
      }
    }
  }

  private void toLog(BiConsumer<ConstructionLog, Unpacked> event) {
    ConstructionLog log = machine.system.log;
    if (log != null && constructed != null && log.follows(constructed.rules())) {
      event.accept(log, constructed);
    }
  }

  /** Whatever is inferred of the class's fields must hold of this object now. */
  private void addFieldsClause(Term object, ClassRules rules) {
    if (machine.isVerifying() && !rules.inferable().isEmpty() && !machine.state.isDead) {
      machine.constrain(machine.system.fields(rules), clause(object, rules));
    }
  }

  private HornClause clause(Term object, ClassRules rules) {
    return machine.state.clause(Map.of(rules.self(), object), 0);
  }

  private Term isBeingConstructed(Term object, ClassRules rules) {
    return constructed != null && constructed.rules().name().equals(rules.name())
        ? machine.symbolic.same(object, constructed.object())
        : Terms.FALSE;
  }

  void pack(Statement.Pack pack) {
    if (machine.activation.mode == Machine.Mode.UNFOLDING) {
      return;
    }
    Set<Symbol> observed = pack.observed();
    String culprit = pack.culprit();
    if (observed != null) {
      toLog((log, made) -> log.observed(machine, made, observed));
      // In a callee, it is about the object that the callee makes.
      if (machine.isVerifying()
          && (!pack.onlyIfEscaped() || machine.state.audience == Audience.ANYONE)) {
        checkDefaults(observed, pack.site(), culprit);
      }
      return;
    }
    if (pack.isExit() && constructed != null) {
      addFieldsClause(constructed.object(), constructed.rules());
      toLog((log, made) -> log.finished(machine, made));
    }
    boolean seesNew = pack.isExit() || machine.state.audience == Audience.ANYONE;
    packAll(each -> seesNew || !each.isNew(), pack.site(), culprit);
  }

  /** A constructor that throws leaves no object, unless it has let one escape. */
  void beforeThrow(Statement.Raise raise) {
    boolean isCertain = raise.likelihood() == Statement.Likelihood.CERTAIN;
    boolean hasEscaped = machine.state.audience == Audience.ANYONE;
    packAll(
        each ->
            !each.isNew() || (hasEscaped && isCertain && !each.object().equals(ClassRules.STATICS)),
        raise.site(),
        switch (raise.likelihood()) {
          case CERTAIN -> "this throw";
          case UNCHECKED -> "a fault here";
          default -> "an exception from this call";
        });
  }

  /** Checks the invariants of the unpacked objects that pass the test, and packs them. */
  void packAll(Predicate<Unpacked> chosen, Site site, String culprit) {
    List<Unpacked> all = machine.state.unpacked;
    if (!all.isEmpty()) {
      all.stream().filter(chosen).forEach(each -> checkRules(each, site, culprit));
      machine.state.unpacked = all.stream().filter(chosen.negate()).toList();
    }
  }

  private void checkRules(Unpacked entry, Site site, String culprit) {
    if (entry.isNew()) {
      checkDefaults(machine.state.defaults, site, culprit);
    }
    for (Rule rule : entry.rules().invariants()) {
      Term goal = Terms.implies(entry.when(), holds(rule, entry.rules(), entry.object()));
      check(Traversal.substitute(goal, readings), rule, site, culprit, "an invariant");
    }
  }

  /** Checks the refinements of those of the fields that may still have their default values. */
  private void checkDefaults(Set<Symbol> fields, Site site, String culprit) {
    Unpacked object = constructed;
    if (object == null) {
      return;
    }
    for (Rule rule : object.rules().refinements()) {
      if (fields.containsAll(rule.fields()) && machine.state.defaults.containsAll(rule.fields())) {
        String broken = "the refined type of a field that may still have its default value";
        check(holds(rule, object.rules(), object.object()), rule, site, culprit, broken);
      }
    }
    markAssigned(fields);
  }

  private void check(Term goal, Rule rule, Site site, String culprit, String broken) {
    machine.check(
        goal, new Claim(rule.key(), site, () -> new Claim.Wording(culprit, broken, rule.text())));
  }

  private Term holds(Rule rule, ClassRules rules, Term object) {
    return machine.evaluator.evaluate(rule.condition(), Map.of(rules.self(), object));
  }
}
