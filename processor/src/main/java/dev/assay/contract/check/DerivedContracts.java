package dev.assay.contract.check;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Outline.Kind;
import dev.assay.contract.check.Outline.Step;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.contract.read.Declarations;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The contracts of generated members. A member asks of its caller what the places in which it
 * stores its arguments ask of it. Its body is then checked against that like any other, so what is
 * not derived is reported.
 */
final class DerivedContracts {
  /** Ends the key of the predicate that says that a staged field has been set. */
  private static final String IS_SET = "#set";

  final Outlines outlines;
  final Vocabulary vocabulary;
  final DeclaredTypes types;
  final DeclaredSignatures declared;
  final Accessors accessors;
  final TypeMerger merger;
  private final Members members;
  private final Declarations declarations;
  private final Function<ExecutableElement, Signature> inherited;
  private final Map<ExecutableElement, Optional<Derivation>> derivations = new HashMap<>();
  private final Map<Element, RefinedType> demands = new HashMap<>();

  DerivedContracts(
      PredicateMembers members,
      Outlines outlines,
      DeclaredTypes types,
      DeclaredSignatures declared,
      Function<ExecutableElement, Signature> inherited) {
    this.outlines = outlines;
    this.vocabulary = members.vocabulary();
    this.accessors = members.families().accessors();
    this.merger = new TypeMerger(members.program());
    this.members = members.program().members();
    this.declarations = members.program().declarations();
    this.types = types;
    this.declared = declared;
    this.inherited = inherited;
  }

  /** A method's own contract. No body can prove that a field "is set", so only callers are told. */
  Signature signature(ExecutableElement method, boolean isForCallers) {
    return of(method)
        .map(derivation -> new DerivedSignature(derivation).of(isForCallers))
        .orElseGet(() -> declared.of(method));
  }

  /** The outline for a class file, if callers could learn anything from it. */
  List<String> stored(ExecutableElement method) {
    boolean matters =
        outlines.of(method).isPresent()
            && (outlines.isBuilder(Nodes.owner(method))
                || of(method).flatMap(Derivation::builderStep).isPresent()
                || !signature(method, true).isBlank()
                || !declared.of(method).isBlank());
    return matters ? outlines.stored(method) : List.of();
  }

  /** The contract that a generated body meets when it calls a method. */
  Signature called(ExecutableElement method) {
    return outlines.of(method).isPresent() ? signature(method, true) : inherited.apply(method);
  }

  /**
   * Empty for a method that the user gave a contract or any logic, and within its own derivation.
   */
  Optional<Derivation> of(ExecutableElement method) {
    Outline outline = outlines.of(method).orElse(null);
    if (outline == null) {
      return Optional.empty();
    }
    Optional<Derivation> known = derivations.putIfAbsent(method, Optional.empty());
    if (known == null) {
      known =
          isDerivable(method, outline)
              ? Optional.of(new Derivation(this, method, outline))
              : Optional.empty();
      derivations.put(method, known);
    }
    return known;
  }

  private boolean isDerivable(ExecutableElement method, Outline outline) {
    return !outline.has(Kind.WRITTEN)
        || (Stream.of(Kind.OTHER, Kind.REFUSE, Kind.MAY_STORE).noneMatch(outline::has)
            && declared.of(method).requires().isEmpty());
  }

  /**
   * What generated code needs of a staged field, or of the result of a private generated method
   * such as one that gives a default: the refinements of the places to which it passes the value.
   */
  RefinedType demandedType(Element source) {
    RefinedType all =
        RefinedType.plain(
            source instanceof ExecutableElement giver ? giver.getReturnType() : source.asType());
    RefinedType known = demands.putIfAbsent(source, all);
    if (known != null) {
      return known;
    }
    List<RefinedType> targets = new ArrayList<>();
    if (source instanceof VariableElement field) {
      targets.add(types.written(field));
    }
    for (Outline outline : near(source)) {
      for (Step step : outline.steps()) {
        for (int i = 1; i < step.operands().size(); i++) {
          if (!comesFrom(outline, outline.operand(step, i), source)) {
            continue;
          }
          if (step.kind() == Kind.STORE) {
            targets.add(types.field(step.field()));
          } else if ((step.kind() == Kind.CALL || step.kind() == Kind.NEW)
              && !outlines.isBuilder(Nodes.owner(step.method()))) {
            targets.add(called(step.method()).parameters().get(i - 1).type());
          }
        }
      }
    }
    for (RefinedType target : targets) {
      all = merger.conjoin(all, keeping(target, DerivedContracts::isLasting));
    }
    demands.put(source, all);
    return all;
  }

  List<Refinement> demandOn(VariableElement field) {
    return demandedType(field).refinements();
  }

  /** A field's type. What a staged one holds inside is what is demanded of it. */
  RefinedType fieldType(VariableElement field) {
    return outlines.isStaged(field)
        ? merger.conjoin(types.field(field), demandedType(field).withRefinements(List.of()))
        : types.field(field);
  }

  /** A generated local that starts as a copy of a staged field holds inside what the field does. */
  RefinedType localType(TreePath path, RefinedType written) {
    VariableElement copied =
        path.getLeaf() instanceof VariableTree local && local.getInitializer() != null
            ? Nodes.field(local.getInitializer())
            : null;
    return copied != null
            && outlines.isStaged(copied)
            && GeneratedCode.insertedAround(path).isPresent()
        ? merger.conjoin(written, fieldType(copied))
        : written;
  }

  /** A type with only the refinements that pass a test, at every position. */
  static RefinedType keeping(RefinedType type, Predicate<Refinement> test) {
    return new RefinedType(
        type.java(),
        type.refinements().stream().filter(test).toList(),
        type.parts().stream().map(part -> keeping(part, test)).toList());
  }

  private static boolean comesFrom(Outline outline, Step value, Element source) {
    return value.kind() == Kind.CHOICE
        ? comesFrom(outline, outline.operand(value, 1), source)
            || comesFrom(outline, outline.operand(value, 2), source)
        : source.equals(value.member());
  }

  /** The outlines in a member's class, the class around that, and the classes in it. */
  private List<Outline> near(Element member) {
    TypeElement owner = Nodes.owner(member);
    return Stream.of(
            List.of(owner),
            Nodes.outerClass(owner).stream().toList(),
            ElementFilter.typesIn(owner.getEnclosedElements()))
        .flatMap(List::stream)
        .flatMap(DerivedContracts::methodsOf)
        .flatMap(
            method -> outlines.of(method).filter(outline -> isDerivable(method, outline)).stream())
        .toList();
  }

  private static Stream<ExecutableElement> methodsOf(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(ExecutableElement.class::isInstance)
        .map(ExecutableElement.class::cast);
  }

  /** The outlines that may write a staged field. */
  List<Outline> writersOf(VariableElement field) {
    return methodsOf(Nodes.owner(field))
        .flatMap(method -> outlines.of(method).stream())
        .filter(outline -> outline.mayStore(field))
        .toList();
  }

  /** Whether a refinement speaks of its value alone. */
  static boolean isClosed(Refinement refinement) {
    return Set.of(refinement.subject()).containsAll(Traversal.variables(refinement.condition()));
  }

  private static boolean isLasting(Refinement refinement) {
    return isClosed(refinement) && Stability.mutableReads(refinement.condition()).isEmpty();
  }

  /**
   * That a builder's field has been set. Every write meets the field's demand, so this stays true
   * whatever code runs. It is only ever promised and required, never denied. It has no name, so
   * messages leave it out.
   */
  Term isSet(VariableElement field, Term builder) {
    return Terms.apply(
        Symbol.of(
            vocabulary.field(field).key() + IS_SET,
            "",
            Domain.BOOLEAN,
            Symbol.Notation.FIELD,
            Symbol.Storage.NONE),
        builder);
  }

  /**
   * A guard asks that a field {@link #isSet} or meets its demand, and the first implies the second.
   */
  static Term withoutSetFlags(Term guard) {
    return Traversal.rewrite(
        guard,
        part ->
            part instanceof Application flag && flag.symbol().key().endsWith(IS_SET)
                ? Terms.FALSE
                : null);
  }

  /** The invariants of a class, with the refinements of its fields that name other fields. */
  List<Clause> invariants(TypeElement type) {
    List<Clause> all = new ArrayList<>(types.invariants(type));
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (!Nodes.isStatic(field)) {
        types.field(field).refinements().stream()
            .filter(each -> !isClosed(each))
            .forEach(each -> all.add(about(each, vocabulary.read(field, Vocabulary.THIS), field)));
      }
    }
    return all;
  }

  /** A refinement as a clause about a value, which messages call by a variable's name. */
  static Clause about(Refinement refinement, Term value, Element named) {
    String name = Matcher.quoteReplacement(named.getSimpleName().toString());
    return new Clause(
        refinement.of(value),
        refinement.text().replaceAll("(?<![\\w$])_(?![\\w$])", name),
        refinement.message());
  }

  /** Whether callers need a field's exact value, to prove a guard that relates it to others. */
  boolean isTracked(VariableElement field) {
    Term read = vocabulary.read(field, Vocabulary.THIS);
    if (outlines.isStaged(field)) {
      return declarations.isAnnotated(Nodes.owner(field));
    }
    return invariants(Nodes.owner(field)).stream()
        .anyMatch(each -> Traversal.mentions(each.condition(), read));
  }

  /** Whether a method overrides one to which guards were derived. */
  boolean inheritsDerivedGuard(ExecutableElement method) {
    return members.overridden(method).stream()
        .anyMatch(each -> of(each).filter(Derivation::hasGuards).isPresent());
  }
}
