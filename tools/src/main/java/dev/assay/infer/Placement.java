package dev.assay.infer;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.SymbolicValues;
import dev.assay.verify.infer.Inequality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Finds the declaration whose contract could give a condition that some code needs.
 *
 * @param guarded the method of that code, if its callers may be asked for more
 */
record Placement(
    DraftProgram program,
    Vocabulary vocabulary,
    SymbolicValues symbolic,
    Optional<ExecutableElement> guarded) {

  /** Where a condition goes, the best first. */
  enum Rank {
    PARAMETERS,
    FIELDS,
    RESULT,
    STATE_ON_ENTRY
  }

  /**
   * A condition and its contracts.
   *
   * @param fact what they give, which is the condition except in the cases that they excuse
   */
  record Assumption(Rank rank, Term condition, Term fact, List<Contract> contracts) {}

  /** Predicates do not wrap. */
  static Term unwrapped(Term term) {
    return Traversal.rewrite(
        term,
        part ->
            Terms.is(part, Op.TO_INT) || Terms.is(part, Op.TO_LONG)
                ? unwrapped(part.arguments().get(0))
                : null);
  }

  static Optional<Inequality> asInequality(Term condition) {
    Term test = Terms.is(condition, Op.NOT) ? condition.arguments().get(0) : condition;
    Set<Inequality> readings =
        Terms.is(test, Op.LESS) || Terms.is(test, Op.AT_MOST)
            ? Inequality.within(condition)
            : Set.of();
    return readings.stream()
        .filter(each -> readings.size() == 1 && !each.atoms().isEmpty())
        .map(Elimination::reduced)
        .findFirst();
  }

  /** Whether no contract could mention an atom of a sum. */
  boolean isOutOfReach(Term atom) {
    return (atom instanceof Operation operation
            && operation.op() != Op.TEXT_LENGTH
            && operation.op() != Op.MULTIPLY)
        || !(isOnEntry(atom) || !fieldsIn(atom).isEmpty() || !resultsIn(atom).isEmpty());
  }

  // The method's own parameters and guards.

  boolean isOnEntry(Term condition) {
    return guarded.filter(method -> onEntryOf(method, method).canSay(condition)).isPresent();
  }

  boolean isOfParameters(Term condition) {
    return isOnEntry(condition) && stateIn(condition).findAny().isEmpty();
  }

  boolean canExcuse(Term condition) {
    return overrides()
        ? isOfParameters(condition)
        : isOnEntry(condition) && callersSee(condition, guarded.orElseThrow());
  }

  /** An override may ask no more than it inherits, so its needs go to what it overrides. */
  List<Assumption> onEntry(Term condition, List<Term> excuses) {
    ExecutableElement method = guarded.orElseThrow();
    List<Term> cases = new ArrayList<>(excuses);
    cases.add(condition);
    List<Contract> contracts = new ArrayList<>();
    for (ExecutableElement root : roots(method)) {
      boolean fits =
          callersSee(condition, root) && (root.equals(method) || isOfParameters(Terms.or(cases)));
      Optional<Contract> contract =
          fits
              ? refinement(method, root, condition, excuses)
                  .or(() -> guard(method, root, condition, excuses))
              : Optional.empty();
      if (contract.isEmpty()) {
        return List.of();
      }
      contracts.add(contract.get());
    }
    Rank rank = isOfParameters(condition) ? Rank.PARAMETERS : Rank.STATE_ON_ENTRY;
    // What the callers of a private method keep of its object's state is inferred anyway.
    return rank == Rank.STATE_ON_ENTRY && Nodes.isPrivate(method)
        ? List.of()
        : List.of(new Assumption(rank, condition, Terms.or(cases), contracts));
  }

  boolean overrides() {
    return guarded.filter(each -> !roots(each).contains(each)).isPresent();
  }

  private List<ExecutableElement> roots(ExecutableElement method) {
    var members = program.java().members();
    return members
        .withOverridden(method)
        .filter(each -> members.overridden(each).isEmpty())
        .toList();
  }

  private Optional<Contract> guard(
      ExecutableElement method, ExecutableElement root, Term condition, List<Term> excuses) {
    return program
        .idOf(root)
        .map(on -> onEntryOf(method, root).contract(on, Kind.GUARD, condition, excuses));
  }

  /** A condition on one parameter, or that one is an index of another. */
  private Optional<Contract> refinement(
      ExecutableElement method, ExecutableElement root, Term condition, List<Term> excuses) {
    List<Variable> parameters = method.getParameters().stream().map(vocabulary::local).toList();
    Set<Variable> mentioned = Traversal.variables(condition);
    Optional<Variable> subject =
        mentioned.size() == 1
            ? mentioned.stream().findFirst()
            : mentioned.stream().filter(each -> isBelowLength(each, condition)).findFirst();
    if (subject.isEmpty()
        || !isOfParameters(condition)
        || !excuses.stream().allMatch(Terms.isNull(subject.get())::equals)) {
      return Optional.empty();
    }
    PredicateText text = onEntryOf(method, root);
    text.names().put(subject.get(), "_");
    return program
        .idOf(root.getParameters().get(parameters.indexOf(subject.get())))
        .map(on -> text.contract(on, Kind.PARAMETER, condition, List.of()));
  }

  private static boolean isBelowLength(Variable index, Term condition) {
    return index.sort() == Sort.INTEGER
        && Terms.is(condition, Op.LESS)
        && condition.arguments().get(0).equals(index)
        && Traversal.variables(condition.arguments().get(1)).stream()
            .allMatch(each -> each.sort() == Sort.REFERENCE);
  }

  private PredicateText onEntryOf(ExecutableElement method, ExecutableElement writtenOn) {
    Map<Term, String> names = new LinkedHashMap<>();
    if (!Nodes.isStatic(method) && !Nodes.isConstructor(method)) {
      names.put(Vocabulary.THIS, "this");
    }
    for (int i = 0; i < method.getParameters().size(); i++) {
      String name = writtenOn.getParameters().get(i).getSimpleName().toString();
      names.put(vocabulary.local(method.getParameters().get(i)), name);
    }
    return new PredicateText(
        names,
        read ->
            read.symbol().version() == 0
                && read.symbol().notation() != Symbol.Notation.STATIC_FIELD);
  }

  /** Callers in other packages could never prove a guard on what they cannot see. */
  private boolean callersSee(Term condition, ExecutableElement method) {
    return !DeclarationIndex.isPublished(method)
        || stateIn(condition)
            .flatMap(read -> vocabulary.element(read.symbol()).stream())
            .allMatch(
                member ->
                    member.getModifiers().contains(Modifier.PUBLIC)
                        || (DeclarationIndex.isPublished(member)
                            && !method.getModifiers().contains(Modifier.PUBLIC)));
  }

  /** The reads of fields, and the calls on {@code this}. */
  private Stream<Application> stateIn(Term term) {
    return reads(term)
        .filter(read -> fieldOf(read).isPresent() || read.arguments().contains(Vocabulary.THIS));
  }

  private static Stream<Application> reads(Term term) {
    return Traversal.subterms(term).stream()
        .filter(Application.class::isInstance)
        .map(Application.class::cast);
  }

  // Fields and results.

  boolean isOfFields(Term condition) {
    return onFields(condition).isPresent();
  }

  List<Assumption> onState(Term condition) {
    return Stream.concat(onFields(condition).stream(), onResults(condition))
        .map(
            each ->
                new Assumption(
                    each.kind() == Kind.RESULT ? Rank.RESULT : Rank.FIELDS,
                    condition,
                    condition,
                    List.of(each)))
        .toList();
  }

  private Optional<VariableElement> fieldOf(Term term) {
    return term instanceof Application read
            && !read.symbol().equals(Symbol.ARRAY_LENGTH)
            && vocabulary.element(read.symbol()).orElse(null) instanceof VariableElement field
        ? Optional.of(field)
        : Optional.empty();
  }

  /** The outermost reads of fields. */
  private List<Term> fieldsIn(Term term) {
    return outermost(term, part -> fieldOf(part).isPresent());
  }

  private static List<Term> outermost(Term term, Predicate<Term> isWanted) {
    List<Term> found = new ArrayList<>();
    Traversal.rewrite(
        term,
        part -> {
          if (isWanted.test(part)) {
            found.add(part);
            return part;
          }
          boolean isOpaque =
              Terms.is(part, Op.IF)
                  || (part instanceof Application read && !PredicateText.isNamed(read.symbol()));
          return isOpaque ? part : null;
        });
    return found.stream().distinct().toList();
  }

  /** A refinement of one field, or an invariant over several of one object. */
  private Optional<Contract> onFields(Term condition) {
    List<Term> reads = fieldsIn(condition);
    List<VariableElement> fields =
        reads.stream().flatMap(read -> fieldOf(read).stream()).distinct().toList();
    if (reads.isEmpty()
        || fields.size() < reads.size()
        || fields.stream().anyMatch(each -> Nodes.isStatic(each) && Nodes.isFinal(each))
        || reads.stream().map(Term::arguments).distinct().count() > 1
        || fields.stream().map(Nodes::owner).distinct().count() > 1) {
      return Optional.empty();
    }
    Map<Term, String> names = new LinkedHashMap<>();
    reads.stream()
        .sorted(Comparator.comparing(read -> ((Application) read).symbol().name()))
        .forEach(
            read ->
                names.put(read, reads.size() == 1 ? "_" : ((Application) read).symbol().name()));
    // Other code may change a collection or move an iterator, so nothing lasts of those.
    PredicateText text =
        new PredicateText(names, read -> read.symbol().storage() == Symbol.Storage.NONE);
    boolean isGuardedByItsClass =
        fields.stream().allMatch(each -> Nodes.isPrivate(each) || Nodes.isFinal(each))
            && !Nodes.isStatic(fields.get(0));
    if (!text.canSay(condition) || (fields.size() > 1 && !isGuardedByItsClass)) {
      return Optional.empty();
    }
    Element on = fields.size() == 1 ? fields.get(0) : Nodes.owner(fields.get(0));
    Kind kind = fields.size() == 1 ? Kind.FIELD : Kind.INVARIANT;
    return program.idOf(on).map(id -> text.contract(id, kind, condition, List.of()));
  }

  /** The method in the sources that gave a value. */
  private Optional<ExecutableElement> calleeOf(Term value) {
    Element callee =
        value instanceof Application call
            ? vocabulary.element(call.symbol()).orElse(null)
            : callOf(value).map(Nodes::callee).orElse(null);
    return callee instanceof ExecutableElement method && program.java().sources().isChecked(method)
        ? Optional.of(method)
        : Optional.empty();
  }

  private Optional<Tree> callOf(Term value) {
    return symbolic.originOf(value) instanceof TreeSite site
            && site.tree() instanceof MethodInvocationTree
        ? Optional.of(site.tree())
        : Optional.empty();
  }

  private List<Term> resultsIn(Term term) {
    return outermost(term, part -> calleeOf(part).isPresent());
  }

  private Stream<Contract> onResults(Term condition) {
    return resultsIn(condition).stream().flatMap(value -> onResult(value, condition).stream());
  }

  private Optional<Contract> onResult(Term value, Term condition) {
    ExecutableElement callee = calleeOf(value).orElseThrow();
    Map<Term, String> names = new LinkedHashMap<>(Map.of(value, "_"));
    List<? extends VariableElement> parameters =
        callee.isVarArgs() ? List.of() : callee.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      for (Term argument : argument(value, i - parameters.size(), condition)) {
        names.putIfAbsent(argument, parameters.get(i).getSimpleName().toString());
      }
    }
    PredicateText text =
        new PredicateText(
            names,
            read ->
                fieldOf(read).isEmpty()
                    && (read.sort() != Sort.BOOLEAN
                        || read.symbol().storage() == Symbol.Storage.NONE));
    return program
        .idOf(callee)
        .filter(on -> text.canSay(condition))
        .map(on -> text.contract(on, Kind.RESULT, condition, List.of()));
  }

  /** The parts of a condition that were passed to a call, at a position counted from the end. */
  private List<Term> argument(Term value, int fromEnd, Term condition) {
    if (value instanceof Application) {
      return List.of(value.arguments().get(value.arguments().size() + fromEnd));
    }
    List<? extends Tree> written = Nodes.arguments(callOf(value).orElseThrow());
    String source = written.get(written.size() + fromEnd).toString().replaceFirst("^this\\.", "");
    return Traversal.subterms(condition).stream()
        .filter(
            part ->
                part instanceof Variable
                    || part instanceof Application
                    || Terms.is(part, Op.TEXT_LENGTH))
        .filter(part -> part.sort() != Sort.TEXT)
        .filter(part -> Printer.print(part, symbolic::nameOf).equals(source))
        .toList();
  }
}
