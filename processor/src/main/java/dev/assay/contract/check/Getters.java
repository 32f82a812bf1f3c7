package dev.assay.contract.check;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The getters that can be overridden. A call to one is taken to read its field, and the overrides
 * in sight that do something else are listed, so that a proof which needs that can be found.
 */
public final class Getters {
  private final DeclarationContext program;
  private final EffectContracts effects;
  private final Accessors accessors;
  private final SummaryStore summaries;
  private final StoredFact<VariableElement> returnedFields;
  private final StoredFact<ExecutableElement> delegates;
  private final Map<ExecutableElement, Optional<VariableElement>> fields = new HashMap<>();
  private final StoredFact<Term> constants;
  private final StoredFact<List<ExecutableElement>> storedInPredicates;

  /** By top-level class, the getters that its predicates call. */
  private final Map<TypeElement, Set<ExecutableElement>> inPredicates = new HashMap<>();

  private final Map<Symbol, Deviation> byTest = new LinkedHashMap<>();
  private @Nullable Map<ExecutableElement, List<Deviation>> byGetter;

  /**
   * An override that may not just return the getter's field.
   *
   * @param type the class that declares the override, or inherits it from one that has no summary
   * @param test whether a call on a receiver runs this override
   */
  public record Deviation(
      ExecutableElement getter, ExecutableElement override, TypeElement type, Symbol test) {}

  Getters(
      DeclarationContext program,
      EffectContracts effects,
      Accessors accessors,
      SummaryStore summaries) {
    this.program = program;
    this.effects = effects;
    this.accessors = accessors;
    this.summaries = summaries;
    this.returnedFields =
        summaries.declare("getter", Codec.element(VariableElement.class), this::infer);
    this.delegates =
        summaries.declare("delegate", Codec.element(ExecutableElement.class), this::inferDelegate);
    this.constants = summaries.declare("constant override", Codec.TERM, this::inferConstant);
    this.storedInPredicates =
        summaries.declareAfterCheck(
            "getters in predicates",
            Codec.listOf(Codec.element(ExecutableElement.class)),
            type -> Optional.ofNullable(inPredicates.get(type)).map(Getters::inOrder));
  }

  public static List<ExecutableElement> inOrder(Collection<ExecutableElement> getters) {
    return getters.stream()
        .sorted(Comparator.comparing(each -> JavaTypes.binaryName(Nodes.owner(each)) + "." + each))
        .toList();
  }

  /** The field that an overridable method only returns. A written bound stands for the body. */
  public Optional<VariableElement> field(ExecutableElement method) {
    if (!method.getParameters().isEmpty()
        || !Dispatch.isOverridable(method)
        || Platform.isJdk(method)) {
      return Optional.empty();
    }
    Optional<VariableElement> field = fields.putIfAbsent(method, Optional.empty());
    if (field == null) {
      field = find(method);
      fields.put(method, field);
    }
    return field;
  }

  /** A getter, and then the overridable getters through which it reads its field. */
  public List<ExecutableElement> withDelegates(ExecutableElement getter) {
    List<ExecutableElement> chain = new ArrayList<>();
    Optional<ExecutableElement> next = Optional.of(getter);
    while (next.flatMap(this::field).isPresent()) {
      chain.add(next.get());
      next = delegates.of(next.get());
    }
    return chain;
  }

  /** The field that a predicate's call of a method stands for, whether it is overridable or not. */
  public Optional<VariableElement> returnedBy(ExecutableElement method) {
    return accessors.field(method).or(() -> field(method));
  }

  /** A constant is a default for overrides to replace. */
  private Optional<VariableElement> find(ExecutableElement method) {
    return returnedFields
        .of(method)
        .or(() -> delegates.of(method).flatMap(this::returnedBy))
        .filter(
            field ->
                !(Nodes.isStatic(field) && Nodes.isFinal(field))
                    && effects.of(method).isEmpty()
                    && accessors.field(method).isEmpty());
  }

  /** The same, for a predicate, which then relies on every override. */
  Optional<VariableElement> fieldInPredicate(ExecutableElement method, TypeElement user) {
    Optional<VariableElement> field = field(method);
    field.ifPresent(
        unused ->
            inPredicates
                .computeIfAbsent(Nodes.topLevel(user), key -> new HashSet<>())
                .addAll(withDelegates(method)));
    return field;
  }

  /** All the overrides in sight. */
  public List<Deviation> deviations() {
    return index().values().stream().flatMap(List::stream).toList();
  }

  /** The top-level classes, checked or in class files, with a predicate that calls a getter. */
  public List<TypeElement> callersInPredicates(ExecutableElement getter) {
    return Stream.concat(
            inPredicates.entrySet().stream()
                .filter(each -> each.getValue().contains(getter))
                .map(Map.Entry::getKey),
            summaries.classFilesInSight().stream()
                .filter(
                    type ->
                        storedInPredicates.fromClassFile(type).orElse(List.of()).contains(getter)))
        .sorted(Comparator.comparing(JavaTypes::binaryName))
        .toList();
  }

  /** The overrides of a getter itself, and not those of its delegates. */
  public List<Deviation> deviations(ExecutableElement getter) {
    return index().getOrDefault(getter, List.of());
  }

  /** The overrides that a call on a receiver of this type may run. A later one hides an earlier. */
  public List<Deviation> deviations(ExecutableElement getter, TypeMirror receiver) {
    JavaTypes types = program.types();
    List<ExecutableElement> chain = withDelegates(getter);
    Collections.reverse(chain);
    return chain.stream()
        .flatMap(each -> deviations(each).stream())
        .filter(
            each -> types.isCastable(types.erasure(receiver), types.erasure(each.type().asType())))
        .toList();
  }

  /** The deviation whose test this is, if any. */
  public @Nullable Deviation deviation(Symbol test) {
    return byTest.get(test);
  }

  /** The field that an override returns in place of the getter's. */
  public Optional<VariableElement> otherField(Deviation deviation) {
    return returnedFields.of(deviation.override());
  }

  /** The constant that an override returns in place of the getter's field. */
  public Optional<Term> constant(Deviation deviation) {
    return constants.of(deviation.override());
  }

  private Optional<Term> inferConstant(Element member) {
    return overridesGetter(member)
        ? returned((ExecutableElement) member).map(Nodes::constant).map(Terms::constant)
        : Optional.empty();
  }

  public boolean overridesGetter(Element member) {
    return member instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && program.members().overridden(method).stream().anyMatch(each -> field(each).isPresent());
  }

  private Map<ExecutableElement, List<Deviation>> index() {
    if (byGetter == null) {
      Map<ExecutableElement, List<Deviation>> index = new LinkedHashMap<>();
      for (TreePath path : program.sources().allClasses()) {
        TypeElement type = Nodes.declaredClass(path.getLeaf());
        addOverrides(type, type, index);
      }
      for (TypeElement type : summaries.classFilesInSight()) {
        addOverrides(type, type, index);
      }
      byGetter = index;
    }
    return byGetter;
  }

  private void addOverrides(
      TypeElement declarer, TypeElement type, Map<ExecutableElement, List<Deviation>> index) {
    TypeElement parent = Nodes.classOf(declarer.getSuperclass());
    if (parent == null || Platform.isJdk(parent)) {
      return;
    }
    for (ExecutableElement method : ElementFilter.methodsIn(declarer.getEnclosedElements())) {
      if (method.getParameters().isEmpty()
          && !method.getModifiers().contains(Modifier.ABSTRACT)
          && (declarer.equals(type)
              || program.dispatch().implementation(method, type).equals(method))) {
        for (ExecutableElement getter : program.members().overridden(method)) {
          if (field(getter).isPresent() && !actsAs(method, getter)) {
            index.computeIfAbsent(getter, key -> new ArrayList<>()).add(add(getter, method, type));
          }
        }
      }
    }
    if (!summaries.knows(parent)) {
      addOverrides(parent, type, index);
    }
  }

  private boolean actsAs(ExecutableElement override, ExecutableElement getter) {
    return returnedFields.of(override).equals(returnedFields.of(getter))
        && delegates.of(override).equals(delegates.of(getter));
  }

  private Deviation add(ExecutableElement getter, ExecutableElement override, TypeElement type) {
    String key =
        "%s#overrides %s.%s"
            .formatted(
                JavaTypes.binaryName(type),
                JavaTypes.binaryName(Nodes.owner(getter)),
                getter.getSimpleName());
    Symbol test = Symbol.of(key, "", Domain.BOOLEAN, Symbol.Notation.FIELD, Symbol.Storage.NONE);
    return byTest.computeIfAbsent(test, unused -> new Deviation(getter, override, type, test));
  }

  /**
   * The field that a body only returns, itself or through {@code super}. Taking a lock is more, for
   * it shows other threads' writes.
   */
  private Optional<VariableElement> infer(Element member) {
    if (!(member instanceof ExecutableElement method) || !mayBeGetter(method)) {
      return Optional.empty();
    }
    return accessors
        .returnedField(method)
        .or(() -> returned(method).flatMap(value -> passedOn(value, method)));
  }

  private static boolean mayBeGetter(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && !Nodes.isStatic(method)
        && !method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }

  /** The getter of the same object whose result a body only returns, unconverted. */
  private Optional<ExecutableElement> inferDelegate(Element member) {
    if (!(member instanceof ExecutableElement method)
        || !mayBeGetter(method)
        || !Dispatch.isOverridable(method)) {
      return Optional.empty();
    }
    Tree value = returned(method).orElse(null);
    while (value instanceof TypeCastTree cast && !Nodes.type(cast).getKind().isPrimitive()) {
      value = Nodes.bare(cast.getExpression());
    }
    if (!(value instanceof MethodInvocationTree call)) {
      return Optional.empty();
    }
    ExecutableElement callee = Nodes.method(call);
    TypeKind from = callee.getReturnType().getKind();
    TypeKind to = method.getReturnType().getKind();
    if (!mayBeGetter(callee) || (from != to && (from.isPrimitive() || to.isPrimitive()))) {
      return Optional.empty();
    } else if (call.getMethodSelect() instanceof MemberSelectTree select
        && Nodes.isNamed(select.getExpression(), "super")
        && program.members().overridden(method).contains(callee)) {
      return delegates.of(callee);
    }
    return Optional.of(callee)
        .filter(
            each ->
                Nodes.isOnThis(call.getMethodSelect())
                    && !Platform.isJdk(each)
                    && program.members().isMemberOf(each, Nodes.owner(method))
                    && returnedBy(each).isPresent());
  }

  private Optional<VariableElement> passedOn(Tree value, ExecutableElement method) {
    if (value instanceof TypeCastTree cast && !Nodes.type(cast).getKind().isPrimitive()) {
      Tree operand = Nodes.bare(cast.getExpression());
      return Nodes.type(operand).getKind().isPrimitive()
              || method.getReturnType().getKind().isPrimitive()
          ? Optional.empty()
          : Optional.ofNullable(Nodes.field(operand))
              .filter(
                  field ->
                      Nodes.isOnThis(operand)
                          && program.members().isMemberOf(field, Nodes.owner(method)))
              .or(() -> passedOn(operand, method));
    }
    return value instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && Nodes.isNamed(select.getExpression(), "super")
            && program.members().overridden(method).contains(Nodes.method(call))
        ? returnedFields.of(Nodes.method(call))
        : Optional.empty();
  }

  /** What a body of one {@code return} gives. */
  private Optional<ExpressionTree> returned(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    List<? extends StatementTree> statements =
        body == null ? List.of() : ((MethodTree) body.getLeaf()).getBody().getStatements();
    return statements.size() == 1 && statements.get(0) instanceof ReturnTree exit
        ? Optional.ofNullable(exit.getExpression()).map(Nodes::bare)
        : Optional.empty();
  }
}
