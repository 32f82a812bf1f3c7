package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.BigNumberCalls;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.ExecutionHistory;
import dev.assay.verify.execute.ExecutionHistory.HeapRead;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says the values of an execution in expressions that have those values at one place. A name stands
 * for one value, and a value that nothing in scope holds any more cannot be said.
 *
 * <p>The <em>source form</em> of a term has a variable for each name, which is named by its text.
 */
final class PlaceNames {
  private static final int LARGEST_FORM = 40;
  private static final int LONGEST_NAME = 60;
  private static final Set<Op> WRAPPING =
      Set.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.NEGATE, Op.SHIFT_LEFT, Op.DIVIDE);

  private final SourceScope scope;
  private final Snapshot snapshot;
  private final ExecutionHistory history;
  private final Map<Term, List<SourceExpression>> mentioned = new LinkedHashMap<>();
  private final Map<Term, List<SourceExpression>> held = new LinkedHashMap<>();
  private final Map<Term, List<SourceExpression>> reads = new HashMap<>();
  private final Map<String, Term> valuesByName = new HashMap<>();
  private final Map<String, Variable> names = new HashMap<>();
  private final Map<Term, Term> meanings = new HashMap<>();
  private final Map<Term, Optional<Term>> forms = new HashMap<>();

  private PlaceNames(SourceScope scope, Snapshot snapshot, ExecutionHistory history) {
    this.scope = scope;
    this.snapshot = snapshot;
    this.history = history;
  }

  /** For the values that the parameters and the heap have when the method is entered. */
  static PlaceNames onEntry(Execution execution, SourceScope scope) {
    PlaceNames names = new PlaceNames(scope, Snapshot.NOWHERE, execution.symbolic().history());
    scope.variables().forEach((parameter, name) -> names.hold(names.held, parameter, name));
    return names;
  }

  static PlaceNames at(Execution execution, Execution.Hole hole, MethodSource source) {
    SourceScope scope = source.at(hole.hole().site());
    PlaceNames names = new PlaceNames(scope, hole.snapshot(), execution.symbolic().history());
    names.addVariables(execution.program().holders(), Set.copyOf(hole.values()));
    return names;
  }

  /** For the values at a loop's head. */
  static PlaceNames at(Execution execution, HornVariable.LoopHead head, MethodSource source) {
    SourceScope scope = source.inLoop(head.loop().site());
    PlaceNames names = new PlaceNames(scope, head.snapshot(), execution.symbolic().history());
    names.addVariables(execution.program().holders(), Set.of());
    if (!head.measure().isEmpty()) {
      // A written measure is in variables, whatever else has their values.
      names.mentioned.putAll(names.held);
    }
    return names;
  }

  /** For a refinement, which names only one value and what cannot change in it. */
  static PlaceNames ofSubject(Execution execution, Term subject) {
    PlaceNames names =
        new PlaceNames(SourceScope.EMPTY, Snapshot.NOWHERE, execution.symbolic().history());
    Domain domain =
        subject instanceof Application read
            ? read.symbol().domain()
            : ((Variable) subject).domain();
    names.hold(names.mentioned, subject, new ContractName("_", domain, true));
    return names;
  }

  /**
   * For the place of an obligation. What is written there comes first, so in {@code a[i++]} the
   * name {@code i} means the index.
   */
  static PlaceNames at(Execution execution, Obligation obligation, MethodSource source) {
    Site site = obligation.claim().site();
    Snapshot snapshot = obligation.snapshot();
    PlaceNames names = new PlaceNames(source.at(site), snapshot, execution.symbolic().history());
    String required = obligation.claim().wording().get().required();
    Set<Term> inGoal = Traversal.subterms(obligation.goal());
    names
        .scope
        .mentions()
        .forEach(
            (mention, name) -> {
              Term lowered = execution.program().valueAt().apply(mention);
              if (lowered != null && !(lowered instanceof Literal)) {
                names
                    .valueOf(lowered, inGoal)
                    .filter(value -> inGoal.contains(value) || occurs(name.text(), required))
                    .filter(value -> !(value instanceof Literal) || occurs(name.text(), required))
                    .ifPresent(value -> names.hold(names.mentioned, value, name));
              }
            });
    names.addVariables(execution.program().holders(), inGoal);
    Quantifier.within(obligation.goal()).stream()
        .map(Quantifier::index)
        .filter(index -> !occurs(index.name(), required))
        .forEach(
            index ->
                names.hold(names.held, index, new ContractName(index.name(), Domain.INT, false)));
    // A contract has names of its own for what the code has none for, such as a lambda's argument.
    for (Term term : inGoal) {
      if (term instanceof Variable own
          && !own.name().equals("this")
          && !names.held.containsKey(own)
          && !names.mentioned.containsKey(own)
          && occurs(own.name(), required)) {
        names.hold(names.held, own, new ContractName(own.name(), own.domain(), false));
      }
    }
    return names;
  }

  /** For the place of a binding, whose value goes by the binding's own name. */
  static PlaceNames at(Execution execution, Execution.Binding binding, MethodSource source) {
    PlaceNames names =
        new PlaceNames(
            source.at(binding.site()), binding.snapshot(), execution.symbolic().history());
    Variable own = binding.variable();
    if (own.sort() != Sort.REFERENCE && !(binding.value() instanceof Literal)) {
      names.hold(
          names.mentioned, binding.value(), new ContractName(own.name(), own.domain(), false));
    }
    names.addVariables(execution.program().holders(), Traversal.subterms(binding.value()));
    return names;
  }

  /** Whether an expression stands, as a whole, in a text. */
  static boolean occurs(String expression, String text) {
    return !expression.isEmpty()
        && text.contains(expression)
        && Pattern.compile("(?<![\\w$.])" + Pattern.quote(expression) + "(?![\\w$(])")
            .matcher(text)
            .find();
  }

  private void addVariables(Map<Variable, Variable> holders, Set<Term> inGoal) {
    for (Map.Entry<Variable, SourceExpression> each : scope.variables().entrySet()) {
      Variable variable = holders.getOrDefault(each.getKey(), each.getKey());
      Optional.ofNullable(snapshot.locals().get(variable))
          .or(() -> valueOf(variable, inGoal))
          .ifPresent(value -> hold(held, value, each.getValue()));
    }
  }

  private Optional<Term> valueOf(Term lowered, Set<Term> inGoal) {
    if (!(lowered instanceof Variable)) {
      return Optional.empty();
    }
    List<Term> values = history.valuesOf(lowered);
    return values.stream().filter(each -> values.size() == 1 || inGoal.contains(each)).findFirst();
  }

  private void hold(Map<Term, List<SourceExpression>> holders, Term value, SourceExpression name) {
    if (claim(name, value)) {
      holders.computeIfAbsent(value, unused -> new ArrayList<>()).add(name);
    }
  }

  private boolean claim(SourceExpression name, Term value) {
    return name.text().length() <= LONGEST_NAME
        && valuesByName.computeIfAbsent(name.text(), unused -> value).equals(value);
  }

  /** The values that the place's own text names, each with those names. */
  Map<Term, List<SourceExpression>> mentioned() {
    return mentioned;
  }

  /** The values that the place's text or a variable names. */
  List<Term> named() {
    List<Term> values = new ArrayList<>(mentioned.keySet());
    values.addAll(held.keySet());
    return values;
  }

  Optional<String> say(Term term) {
    return sourceForm(term).map(this::asCode);
  }

  /** A source form as Java code, which has fewer operators than a predicate. */
  String asCode(Term form) {
    return Printer.asSource(withCalls(form));
  }

  /** Whether a source form, as code, is true or false whatever its names hold. */
  boolean isTrivial(Term form) {
    return withCalls(form) instanceof Literal;
  }

  private Term withCalls(Term form) {
    return new BigNumberCalls(scope::className).in(form);
  }

  /** An expression for a place in the heap, whatever that holds by now. */
  Optional<String> sayPlace(HeapRead place) {
    return select(place).stream().map(SourceExpression::text).findFirst();
  }

  Optional<Term> sourceForm(Term term) {
    Optional<Term> form = forms.get(term);
    if (form == null) {
      forms.put(term, Optional.empty());
      form = findForm(term).filter(found -> size(found, LARGEST_FORM) <= LARGEST_FORM);
      forms.put(term, form);
    }
    return form;
  }

  /** Counts shared parts each time, as printing does, but not far beyond the limit. */
  private static int size(Term term, int limit) {
    int size = 1;
    for (Term argument : term.arguments()) {
      size += size > limit ? 0 : size(argument, limit - size);
    }
    return size;
  }

  private Optional<Term> findForm(Term term) {
    if (term instanceof Literal literal) {
      return Optional.of(
          literal.value() instanceof Literal.Identity object && !term.equals(Terms.NULL)
              ? variable(scope.object(object), Domain.REFERENCE, term)
              : term);
    }
    boolean readsWell = term.sort() == Sort.BOOLEAN || Terms.is(term, Op.TEXT_LENGTH);
    Optional<Term> fromParts =
        readsWell && !mentioned.containsKey(term) ? ofParts(term) : Optional.empty();
    return fromParts
        .or(
            () ->
                expressions(term).stream()
                    .findFirst()
                    .map(name -> variable(name.text(), name.domain(), term)))
        .or(() -> ofParts(term));
  }

  private Term variable(String text, Domain written, Term value) {
    if (written == Domain.REFERENCE
        && value instanceof Application content
        && BigNumberCalls.isBig(content)) {
      return Terms.apply(content.symbol(), variable(text, written, content.argument(0)));
    }
    Domain domain = written.sort() == value.sort() ? written : Domain.of(value.sort());
    Variable name = names.computeIfAbsent(text + ' ' + domain, key -> new Variable(text, domain));
    meanings.put(name, value);
    return name;
  }

  /** A form for a value that does not use the variable which has just been given it. */
  Optional<Term> definition(Term value) {
    return value instanceof Literal
        ? sourceForm(value)
        : ofParts(value)
            .or(
                () ->
                    readsOf(value).stream()
                        .findFirst()
                        .map(name -> variable(name.text(), name.domain(), value)));
  }

  /** An operation on its operands' forms. Java's arithmetic wraps without being told to. */
  Optional<Term> ofParts(Term term) {
    if (!(term instanceof Operation operation) || operation.op() == Op.IF || isIllTyped(term)) {
      return Optional.empty();
    }
    List<Term> parts = new ArrayList<>();
    for (Term argument : term.arguments()) {
      Term part = sourceForm(argument).orElse(null);
      if (part == null) {
        return Optional.empty();
      }
      parts.add(part);
    }
    boolean isImplied =
        (operation.op() == Op.TO_LONG && !BigNumberCalls.isBig(parts.get(0)))
            || (operation.op() == Op.TO_INT && widthOf(parts.get(0)) == Domain.INT);
    return Optional.of(isImplied ? parts.get(0) : operation.with(parts));
  }

  /** Whether a term asks if two objects are the same whose types say that they are not. */
  boolean isIllTyped(Term term) {
    if (!Inputs.isAliasing(term)) {
      return false;
    }
    List<SourceExpression> sides =
        term.arguments().stream().flatMap(side -> expressions(side).stream().limit(1)).toList();
    return sides.size() == 2 && !sides.get(0).isComparableTo(sides.get(1));
  }

  /** The type in which Java would compute a source form. */
  private static Domain widthOf(Term form) {
    if (form instanceof Operation operation && operation.op().result() == null) {
      return form.arguments().stream()
          .filter(part -> part.sort() == Sort.INTEGER)
          .map(PlaceNames::widthOf)
          .reduce(Domain.INT, (one, other) -> one.compareTo(other) < 0 ? other : one);
    }
    return Domain.INT.range().contains(form.bounds())
        ? Domain.INT
        : Domain.LONG.range().contains(form.bounds()) ? Domain.LONG : Domain.INTEGER;
  }

  private List<SourceExpression> expressions(Term value) {
    List<SourceExpression> found = new ArrayList<>(mentioned.getOrDefault(value, List.of()));
    List<SourceExpression> variables = held.getOrDefault(value, List.of());
    found.addAll(value instanceof Application ? readsOf(value) : variables);
    found.addAll(value instanceof Application ? variables : readsOf(value));
    if (value instanceof Variable receiver && receiver.name().equals("this")) {
      scope.self(receiver).ifPresent(self -> found.add(0, self));
    }
    return found;
  }

  /** The places in the heap that still hold a value. */
  private List<SourceExpression> readsOf(Term value) {
    List<SourceExpression> found = reads.get(value);
    if (found == null) {
      reads.put(value, List.of());
      found =
          history.placesOf(value).stream()
              .filter(place -> snapshot.read(place.symbol(), place.arguments()).equals(value))
              .flatMap(place -> select(place).stream())
              .filter(name -> isContent(value) || claim(name, value))
              .toList();
      reads.put(value, found);
    }
    return found;
  }

  /** The content of a string or a box goes by the name of the object. */
  private static boolean isContent(Term value) {
    return value instanceof Application read
        && read.symbol().notation() == Symbol.Notation.TRANSPARENT;
  }

  private Optional<SourceExpression> select(HeapRead place) {
    Symbol symbol = place.symbol();
    boolean isStatic =
        symbol.notation() == Symbol.Notation.STATIC_FIELD
            || symbol.notation() == Symbol.Notation.STATIC_METHOD;
    List<String> arguments = new ArrayList<>();
    for (Term argument : place.arguments().subList(isStatic ? 0 : 1, place.arguments().size())) {
      String text = say(argument).orElse(null);
      if (text == null) {
        return Optional.empty();
      }
      arguments.add(text);
    }
    return isStatic
        ? scope.staticMember(symbol, arguments)
        : expressions(place.arguments().get(0)).stream()
            .flatMap(receiver -> receiver.select(symbol, arguments).stream())
            .findFirst();
  }

  /** Whether a source form names a variable or the receiver, and not only static members. */
  boolean isAboutItsSubject(Term form) {
    return Traversal.any(
        meaning(form), part -> part instanceof Variable || mentioned.containsKey(part));
  }

  /** What a source form means in a predicate, where nothing wraps. */
  Term meaning(Term form) {
    return Traversal.substitute(form, meanings);
  }

  /** What a source form means as Java code. */
  Term meaningInCode(Term form) {
    return Traversal.rewrite(form, this::inCode);
  }

  private @Nullable Term inCode(Term form) {
    if (form instanceof Operation operation
        && !BigNumberCalls.isBig(form)
        && form.sort() == Sort.INTEGER
        && WRAPPING.contains(operation.op())) {
      Term exact = operation.with(form.arguments().stream().map(this::meaningInCode).toList());
      return Terms.convert(exact, widthOf(form));
    }
    return meanings.get(form);
  }
}
