package dev.assay.lower.object;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.core.ClassRules;
import dev.assay.finding.Key;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Wordings;
import dev.assay.summary.alias.Ownership;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The rules of each class: its invariants, and the refinements of its fields. */
public final class ClassInvariants {
  private final Contracts contracts;
  private final SourceIndex sources;
  private final Ownership ownership;
  private final Map<List<Object>, ClassRules> rules = new HashMap<>();

  public ClassInvariants(Contracts contracts, SourceIndex sources, Ownership ownership) {
    this.ownership = ownership;
    this.contracts = contracts;
    this.sources = sources;
  }

  Ownership ownership() {
    return ownership;
  }

  /** Whether a field's refinement depends on more than the value stored in it. */
  public static boolean isInvariant(VariableElement field, Refinement refinement) {
    return !Nodes.isStatic(field)
        && (Traversal.mentions(refinement.condition(), Vocabulary.THIS)
            || !Flows.isStable(refinement.condition()));
  }

  /** The rules of a class's instances or static fields, as the code of {@code user} sees them. */
  public ClassRules rules(TypeElement type, boolean isStatic, Element user) {
    boolean isOwn = Nodes.topLevel(type).equals(Nodes.topLevel(user));
    return rules.computeIfAbsent(
        List.of(type, isStatic, isOwn), key -> read(type, isStatic, isOwn));
  }

  /** The rules of the class that declares a field; null for any other symbol. */
  public @Nullable ClassRules rules(Symbol symbol, Element user) {
    return contracts.vocabulary().element(symbol).orElse(null) instanceof VariableElement field
        ? rules(Nodes.owner(field), Nodes.isStatic(field), user)
        : null;
  }

  private ClassRules read(TypeElement type, boolean isStatic, boolean isOwn) {
    Vocabulary vocabulary = contracts.vocabulary();
    List<VariableElement> fields =
        Platform.isJdk(type) && !isOwn ? List.of() : Fields.declaredIn(type, isStatic);
    Set<Symbol> all = fields.stream().map(vocabulary::field).collect(Collectors.toSet());
    List<ClassRules.Rule> invariants = new ArrayList<>();
    List<ClassRules.Rule> refinements = new ArrayList<>();
    List<Symbol> inferable = new ArrayList<>();
    for (VariableElement field : fields) {
      Symbol symbol = vocabulary.field(field);
      boolean isConstant = vocabulary.read(field, Vocabulary.THIS) instanceof Literal;
      for (Refinement refinement : contracts.fieldType(field).refinements()) {
        Term condition = refinement.of(vocabulary.read(field, Vocabulary.THIS));
        String text = Wordings.naming(refinement.text(), field.getSimpleName().toString());
        if (isInvariant(field, refinement)) {
          invariants.add(invariant(condition, text, all));
        } else if (!isConstant) {
          Term atDefault =
              symbol.storage() == Symbol.Storage.VOLATILE
                  ? refinement.of(Terms.defaultValue(symbol.domain()))
                  : condition;
          refinements.add(new ClassRules.Rule(atDefault, text, Key.ASSIGNMENT, Set.of(symbol)));
        }
      }
      if (isOwn && !isConstant && isInferable(field, symbol)) {
        inferable.add(symbol);
      }
    }
    if (!isStatic) {
      for (List<Clause> clauses : List.of(contracts.invariants(type), inheritedInvariants(type))) {
        clauses.forEach(each -> invariants.add(invariant(each.condition(), each.text(), all)));
      }
    }
    String name = JavaTypes.binaryName(type) + (isStatic ? " statics" : "");
    return new ClassRules(name, Vocabulary.THIS, invariants, refinements, inferable);
  }

  /** An ancestor's invariant that calls methods may depend on this class's fields. */
  private List<Clause> inheritedInvariants(TypeElement type) {
    Set<Clause> found = new LinkedHashSet<>();
    for (RefinedType supertype :
        Platform.isJdk(type) ? List.<RefinedType>of() : contracts.supertypes(type)) {
      TypeElement ancestor = Nodes.classOf(supertype.java());
      if (ancestor != null && !Platform.isJdk(ancestor)) {
        contracts.invariants(ancestor).stream()
            .filter(each -> callsMethods(each.condition()))
            .forEach(found::add);
        found.addAll(inheritedInvariants(ancestor));
      }
    }
    return List.copyOf(found);
  }

  private static ClassRules.Rule invariant(Term condition, String text, Set<Symbol> ownFields) {
    Set<Symbol> fields = new HashSet<>(ownFields);
    if (!callsMethods(condition)) {
      fields.retainAll(Mentions.symbols(List.of(condition)));
    }
    return new ClassRules.Rule(condition, text, Key.INVARIANT, fields);
  }

  private static boolean callsMethods(Term condition) {
    return Traversal.any(
        condition,
        part ->
            part instanceof Application call
                && call.symbol().notation() != Symbol.Notation.FIELD
                && call.arguments().contains(Vocabulary.THIS));
  }

  /** Another thread may set a volatile field at any time. */
  private boolean isInferable(VariableElement field, Symbol symbol) {
    boolean isUseful =
        symbol.domain().sort() == Sort.INTEGER
            || field.asType().getKind() == TypeKind.ARRAY
            || Nodes.isString(field.asType());
    return isUseful
        && (Nodes.isFinal(field) || sources.isConfined(field))
        && symbol.storage() != Symbol.Storage.VOLATILE
        && (Nodes.isFinal(field) || isSetOnlyByCode(field));
  }

  /** A field that frameworks fill by reflection is annotated, or never assigned in the source. */
  private boolean isSetOnlyByCode(VariableElement field) {
    return field.getAnnotationMirrors().isEmpty() && sources.around(field).isAssigned(field);
  }
}
