package dev.assay.contract.check;

import dev.assay.contract.check.Outline.Kind;
import dev.assay.contract.check.Outline.Step;
import dev.assay.contract.model.BuilderStep;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.contract.model.Signature.Slot;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;

/**
 * The contract of one generated method, found by running its outline on symbols. What a store or a
 * call needs becomes a parameter's refinement or a guard, if it can be said of the state on entry.
 */
final class Derivation {
  final DerivedContracts contracts;
  final Outlines outlines;
  private final Vocabulary vocabulary;
  final ExecutableElement method;
  final TypeElement owner;
  final Outline outline;
  final Signature declared;

  /** The value of each step so far. What is unknown is a new variable. */
  private final List<Term> values = new ArrayList<>();

  final Map<Application, Term> heap = new LinkedHashMap<>();

  /** The staged fields that have certainly been written. */
  final Set<Application> set = new LinkedHashSet<>();

  final Map<Term, TypeElement> created = new HashMap<>();

  final Map<Term, RefinedType> parameters = new LinkedHashMap<>();
  final Map<Term, Clause> guards = new LinkedHashMap<>();
  private final Set<VariableElement> reliedOn = new HashSet<>();
  RefinedType resultType;
  Term result = unknown(Domain.REFERENCE);
  boolean isFresh;

  /** Whether the body itself calls what is not a builder's step. */
  private boolean callsUnknownCode;

  /** Whether it, or a step that it calls, does more than fill builders. */
  boolean runsOtherCode;

  private boolean leaksBuilder;

  Derivation(DerivedContracts contracts, ExecutableElement method, Outline outline) {
    this.contracts = contracts;
    this.outlines = contracts.outlines;
    this.vocabulary = contracts.vocabulary;
    this.method = method;
    this.owner = Nodes.owner(method);
    this.outline = outline;
    this.declared = contracts.declared.of(method);
    declared.parameters().forEach(slot -> parameters.put(slot.variable(), own(slot.type())));
    resultType = own(declared.result().type());
    if (Nodes.isPrivate(method) && Nodes.isStatic(method) && !outline.has(Kind.WRITTEN)) {
      resultType = contracts.merger.conjoin(resultType, contracts.demandedType(method));
    }
    if (Nodes.isConstructor(method) && contracts.accessors.componentsSetBy(method).isEmpty()) {
      fields()
          .forEach(
              field -> heap.put(place(field, Vocabulary.THIS), Terms.defaultValue(domain(field))));
    }
    outline.steps().forEach(step -> values.add(run(step)));
    if (callsUnknownCode && !Nodes.isConstructor(method)) {
      // That code could reach any builder that this method did not make.
      heap.replaceAll(
          (place, value) ->
              isStaged(place) && !created.containsKey(place.argument(0))
                  ? unknown(place.symbol().domain())
                  : value);
    }
    demandOfFields();
    mergeImplementations();
  }

  /** A copied annotation that names other variables may name the wrong ones here. */
  private RefinedType own(RefinedType type) {
    return outline.has(Kind.WRITTEN)
            || GeneratedCode.isInGeneratedFile(method)
            || !contracts.accessors.componentsSetBy(method).isEmpty()
        ? type
        : DerivedContracts.keeping(type, DerivedContracts::isClosed);
  }

  private Term run(Step step) {
    List<Term> operands = step.operands().stream().map(values::get).toList();
    switch (step.kind()) {
      case THIS -> {
        return Vocabulary.THIS;
      }
      case PARAMETER -> {
        return declared.parameters().get(Integer.parseInt(step.text())).variable();
      }
      case CONSTANT -> {
        return constant(step.text());
      }
      case READ -> {
        return read(vocabulary.read(step.field(), operands.get(0)));
      }
      case ALIKE -> {
        return operands.get(0);
      }
      case CHOICE -> {
        Sort sort = operands.get(1).sort();
        if (operands.get(0).sort() == Sort.BOOLEAN && sort == operands.get(2).sort()) {
          return Terms.choose(operands.get(0), operands.get(1), operands.get(2));
        }
      }
      case CALL, NEW -> {
        return call(step, operands);
      }
      case MAY_CALL ->
          contracts
              .of(step.method())
              .ifPresent(
                  callee ->
                      callee.heap.keySet().forEach(each -> forget(fieldOf(each), operands.get(0))));
      case STORE, INITIALISE -> store(step, operands);
      case MAY_STORE -> forget(step.field(), operands.get(0));
      case OTHER -> callUnknownCode();
      case ESCAPE -> leaksBuilder |= outlines.isBuilder(owner);
      case RETURN -> leave(outline.operand(step, 0), operands.get(0));
      default -> {}
    }
    return unknown(Domain.REFERENCE);
  }

  private void callUnknownCode() {
    callsUnknownCode = true;
    runsOtherCode = true;
  }

  private static Term constant(String text) {
    if (text.matches("-?\\d+")) {
      return Terms.of(new BigInteger(text));
    }
    return switch (text) {
      case "null" -> Terms.NULL;
      case "true", "false" -> Terms.of(text.equals("true"));
      default ->
          text.endsWith("f")
              ? Terms.ofFloat(Float.parseFloat(text.substring(0, text.length() - 1)))
              : Terms.ofDouble(Double.parseDouble(text));
    };
  }

  private void store(Step step, List<Term> operands) {
    VariableElement field = step.field();
    Term value = as(domain(field), operands.get(1));
    leaksBuilder |=
        value.equals(Vocabulary.THIS)
            || (Terms.is(value, Op.IF)
                && value.sort() == Sort.REFERENCE
                && outline.has(Kind.WRITTEN));
    if (Nodes.isStatic(field)) {
      runsOtherCode = true;
      demand(value, contracts.types.field(field), field);
      return;
    }
    Application place = place(field, operands.get(0));
    // A wrong constant is reported as an assignment, and need not be promised as well.
    boolean isWrong =
        outlines.isStaged(field)
            && contracts.demandOn(field).stream()
                .anyMatch(each -> each.of(value).equals(Terms.FALSE));
    write(place, isWrong ? unknown(domain(field)) : value);
    if (outlines.isStaged(field)) {
      set.add(place);
      demand(value, contracts.fieldType(field).withRefinements(contracts.demandOn(field)), field);
    }
  }

  /**
   * What a builder is given from the heap after other code has run is not what was there on entry.
   */
  private void write(Application place, Term value) {
    boolean isStale = runsOtherCode && isStaged(place) && !Stability.mutableReads(value).isEmpty();
    heap.put(place, isStale ? unknown(place.symbol().domain()) : value);
  }

  private void forget(VariableElement field, Term object) {
    heap.put(place(field, object), unknown(domain(field)));
  }

  private void leave(Step returned, Term value) {
    result = as(vocabulary.domain(method.getReturnType()), value);
    isFresh = created.containsKey(value) && returned.kind() != Kind.ALIKE;
    if (returned.kind() == Kind.READ
        && (outline.operand(returned, 0).kind() == Kind.THIS || Nodes.isStatic(returned.field()))
        && !outline.has(Kind.WRITTEN)) {
      resultType = contracts.merger.conjoin(resultType, contracts.types.field(returned.field()));
    }
  }

  private Term call(Step step, List<Term> operands) {
    ExecutableElement target = step.method();
    Signature signature = contracts.called(target);
    Term receiver = step.kind() == Kind.NEW ? create(Nodes.owner(target)) : operands.get(0);
    Map<Term, Term> actuals = new HashMap<>(Map.of(Vocabulary.THIS, receiver));
    for (int i = 1; i < operands.size(); i++) {
      Variable formal = signature.parameters().get(i - 1).variable();
      actuals.put(formal, as(formal.domain(), operands.get(i)));
    }
    // A stub's guards are a matter of safety, and must not become errors.
    for (int i = 1; i < operands.size() && !signature.isLibrary(); i++) {
      Slot slot = signature.parameters().get(i - 1);
      demand(
          Objects.requireNonNull(actuals.get(slot.variable())),
          slot.type().substitute(actuals),
          target.getParameters().get(i - 1));
    }
    signature.requires().stream()
        .filter(guard -> !signature.isLibrary())
        .forEach(
            guard ->
                require(
                    new Clause(now(guard.condition(), actuals), guard.text(), guard.message())));
    Derivation callee =
        contracts.of(target).filter(each -> outlines.runsAsGenerated(target)).orElse(null);
    if (callee == null || callee.builderStep().isEmpty()) {
      callUnknownCode();
      leaksBuilder |= operands.contains(Vocabulary.THIS) && outlines.isBuilder(owner);
    }
    List<VariableElement> components = contracts.accessors.componentsSetBy(target);
    for (int i = 0; i < components.size() && contracts.accessors.keepsArguments(target); i++) {
      heap.put(
          place(components.get(i), receiver), as(domain(components.get(i)), operands.get(i + 1)));
    }
    Term returned =
        callee == null
            ? unknown(vocabulary.domain(target.getReturnType()))
            : follow(callee, actuals);
    return step.kind() == Kind.NEW ? receiver : returned;
  }

  /** Takes on the writes of a generated callee, and gives its result. */
  private Term follow(Derivation callee, Map<Term, Term> actuals) {
    callee.created.forEach((object, type) -> actuals.put(object, create(type)));
    Term returned = now(callee.result, actuals);
    Map<Application, Term> writes = new LinkedHashMap<>();
    boolean isStep = callee.builderStep().isPresent();
    callee.heap.forEach(
        (place, value) ->
            writes.put(
                place(fieldOf(place), now(place.argument(0), actuals)),
                isStaged(place) && !isStep
                    ? unknown(place.symbol().domain())
                    : now(value, actuals)));
    callee.set.forEach(place -> set.add(place(fieldOf(place), now(place.argument(0), actuals))));
    writes.forEach(this::write);
    runsOtherCode |= callee.runsOtherCode;
    return returned;
  }

  /** At the exit, the object's refinements and invariants must hold of what has been stored. */
  private void demandOfFields() {
    Map<Term, Term> stored = new HashMap<>(heap);
    for (VariableElement field : fields()) {
      Term value = heap.get(place(field, Vocabulary.THIS));
      if (value != null && !outlines.isStaged(field)) {
        demand(value, contracts.types.field(field).substitute(stored), field);
      }
    }
    for (Clause invariant : contracts.invariants(owner)) {
      Clause after = invariant.substitute(stored);
      boolean isOnParameter =
          parameters.entrySet().stream()
              .anyMatch(
                  each ->
                      each.getValue().refinements().stream()
                          .anyMatch(
                              refinement ->
                                  refinement.of(each.getKey()).equals(after.condition())));
      if (!isOnParameter) {
        require(after);
      }
    }
  }

  /** Passes on to the caller that a value must have a type. */
  private void demand(Term value, RefinedType type, Element target) {
    RefinedType parameter = parameters.get(value);
    if (parameter != null) {
      parameters.put(
          value,
          contracts.merger.conjoin(
              parameter, DerivedContracts.keeping(type, each -> isOnEntry(each.of(value)))));
      return;
    }
    for (Refinement refinement : type.refinements()) {
      Clause clause = DerivedContracts.about(refinement, value, target);
      if (!DerivedContracts.isClosed(refinement)) {
        require(clause);
      } else if (Terms.is(value, Op.IF)) {
        // The default is checked where it is written. The flag says that the field was set.
        if (isStaged(value.arguments().get(1))
            && isStaged(value.arguments().get(0))
            && contracts.writersOf(fieldOf(value.arguments().get(0))).stream()
                .allMatch(writer -> writer.mayStore(fieldOf(value.arguments().get(1))))) {
          reliedOn.add(fieldOf(value.arguments().get(1)));
        }
      } else if (isStaged(value)
          && contracts.demandOn(fieldOf(value)).stream()
              .anyMatch(each -> each.of(value).equals(clause.condition()))) {
        requireSet(fieldOf(value), value.arguments().get(0), refinement, clause);
      } else if (isStaged(value)) {
        require(clause);
      } else if (value instanceof Literal
          && !outline.has(Kind.WRITTEN)
          && isLeftUnset(target, value)) {
        String text = clause.text() + ", but it leaves " + target.getSimpleName() + " at " + value;
        require(new Clause(clause.condition(), text, clause.message()));
      }
    }
  }

  /** A wrong initialiser, unlike a default, is reported where it is written. */
  private boolean isLeftUnset(Element target, Term value) {
    return target instanceof VariableElement variable
        && variable.getKind().isField()
        && value.equals(Terms.defaultValue(domain(variable)))
        && outline.all(Kind.INITIALISE).stream().noneMatch(step -> target.equals(step.member()));
  }

  /**
   * A staged field meets its demand once it is set, so the guard is needed only for its default.
   */
  private void requireSet(
      VariableElement field, Term builder, Refinement refinement, Clause clause) {
    if (!isOnEntry(builder)) {
      return;
    }
    reliedOn.add(field);
    Term initial = Terms.defaultValue(domain(field));
    if (!refinement.of(initial).equals(Terms.TRUE) && !refusesUnset(field)) {
      String text =
          clause.text() + ", but " + field.getSimpleName() + " is " + initial + " until it is set";
      require(
          new Clause(
              Terms.or(contracts.isSet(field, builder), clause.condition()),
              text,
              clause.message()));
    }
  }

  /** Whether the body throws by a flag that each writer of the field also writes. */
  private boolean refusesUnset(VariableElement field) {
    return outline.all(Kind.REFUSE).stream()
        .flatMap(step -> step.operands().stream())
        .map(outline.steps()::get)
        .anyMatch(
            flag ->
                flag.kind() == Kind.READ
                    && !contracts.writersOf(field).isEmpty()
                    && contracts.writersOf(field).stream()
                        .allMatch(writer -> writer.mayStore(flag.field())));
  }

  /**
   * What does not depend on the caller, such as an invariant that still holds, is left to the body.
   */
  private void require(Clause guard) {
    Term condition = guard.condition();
    boolean isCallers =
        condition.equals(Terms.FALSE)
            || Traversal.any(condition, part -> parameters.containsKey(part) || isStaged(part));
    if (isCallers && isOnEntry(condition)) {
      guards.putIfAbsent(condition, guard);
    }
  }

  /**
   * An abstract method asks what its generated bodies do. Each body's guard is for its own class.
   */
  private void mergeImplementations() {
    List<Derivation> bodies =
        outline.all(Kind.IMPLEMENTATION).stream()
            .flatMap(step -> contracts.of(step.method()).stream())
            .toList();
    for (Derivation body : bodies) {
      Map<Term, Term> renaming = new HashMap<>();
      for (int i = 0; i < declared.parameters().size(); i++) {
        renaming.put(
            body.declared.parameters().get(i).variable(), declared.parameters().get(i).variable());
      }
      body.parameters.forEach(
          (variable, type) ->
              parameters.computeIfPresent(
                  renaming.get(variable),
                  (key, own) -> contracts.merger.fill(own, type.substitute(renaming))));
      Term isOther =
          Terms.or(
              bodies.stream()
                  .filter(other -> !other.owner.equals(body.owner) && Nodes.isFinal(other.owner))
                  .map(other -> isA(other.owner, Vocabulary.THIS))
                  .toList());
      for (Clause guard : body.guards.values()) {
        boolean isShared =
            bodies.stream().allMatch(other -> other.guards.containsKey(guard.condition()));
        require(
            new Clause(
                    isShared ? guard.condition() : Terms.or(isOther, guard.condition()),
                    guard.text(),
                    guard.message())
                .substitute(renaming));
      }
    }
    if (method.getModifiers().contains(Modifier.ABSTRACT)) {
      // A builder's abstract method that returns the builder's own type variable is its "self".
      boolean isSelf =
          method.getReturnType() instanceof TypeVariable variable
              && owner.equals(Nodes.classOf(variable.getUpperBound()))
              && method.getParameters().isEmpty();
      leaksBuilder =
          !isSelf
              || outline.has(Kind.WRITTEN)
              || !bodies.stream().allMatch(body -> body.result.equals(Vocabulary.THIS));
      result = leaksBuilder ? result : Vocabulary.THIS;
    }
  }

  /** Present if the method only fills or makes a builder, as far as builders are concerned. */
  Optional<BuilderStep> builderStep() {
    boolean makesBuilder =
        isFresh && outlines.isBuilder(Objects.requireNonNull(created.get(result)));
    boolean fills =
        outlines.isBuilder(owner)
            && (result.equals(Vocabulary.THIS)
                || method.getReturnType().getKind() == TypeKind.VOID);
    List<Application> written =
        heap.keySet().stream().filter(place -> !created.containsKey(place.argument(0))).toList();
    boolean isKnown =
        written.stream()
            .allMatch(
                place ->
                    isStaged(place)
                        && (place.argument(0).equals(Vocabulary.THIS)
                            || parameters.containsKey(place.argument(0))));
    return (makesBuilder || fills)
            && isKnown
            && !leaksBuilder
            && !(runsOtherCode && outline.has(Kind.WRITTEN))
            && outlines.runsAsGenerated(method)
        ? Optional.of(new BuilderStep(written, makesBuilder, runsOtherCode))
        : Optional.empty();
  }

  /**
   * Whether the guards, or the body's own tests, make sure that this staged field meets its demand.
   */
  boolean reliesOn(VariableElement field) {
    return reliedOn.contains(field);
  }

  boolean hasGuards() {
    return !guards.isEmpty();
  }

  /** A callee's term in the present state. */
  private Term now(Term term, Map<Term, Term> actuals) {
    return Traversal.rewrite(
        term,
        part ->
            part instanceof Application read && read.arguments().size() == 1
                ? read(Terms.apply(read.symbol(), now(read.argument(0), actuals)))
                : actuals.get(part));
  }

  private Term read(Term place) {
    return heap.getOrDefault(place, place);
  }

  boolean isOnEntry(Term term) {
    return Traversal.variables(term).stream()
        .allMatch(
            each ->
                parameters.containsKey(each)
                    || (each.equals(Vocabulary.THIS) && !Nodes.isConstructor(method)));
  }

  private Term create(TypeElement type) {
    Term object = unknown(Domain.REFERENCE);
    created.put(object, type);
    return object;
  }

  Term isA(TypeElement type, Term object) {
    return Terms.apply(vocabulary.typeTest(type.asType()), object);
  }

  List<VariableElement> fields() {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(field -> !Nodes.isStatic(field) && field.getConstantValue() == null)
        .toList();
  }

  private boolean isStaged(Term term) {
    return term instanceof Application read
        && vocabulary.element(read.symbol()).filter(outlines::isStaged).isPresent();
  }

  VariableElement fieldOf(Term place) {
    return (VariableElement) vocabulary.element(((Application) place).symbol()).orElseThrow();
  }

  Application place(VariableElement field, Term object) {
    return (Application) Terms.apply(vocabulary.field(field), object);
  }

  private Domain domain(VariableElement field) {
    return vocabulary.domain(field.asType());
  }

  private static Term as(Domain domain, Term value) {
    return value.sort() == domain.sort() ? value : unknown(domain);
  }

  private static Variable unknown(Domain domain) {
    return new Variable("unknown", domain);
  }
}
