package dev.assay.contract.check;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.NotedType;
import dev.assay.contract.read.Position;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** The refined types that are written on classes, on fields and in bodies, and invariants. */
final class DeclaredTypes {
  private final PredicateMembers members;
  private final DeclarationContext program;
  private final Elaborator elaborator;
  private final Stability stability;
  private final Outlines outlines;
  private final Map<Element, RefinedType> ofElement = new HashMap<>();
  private final Map<Tree, RefinedType> ofTree = new HashMap<>();
  private final Map<TypeElement, List<RefinedType>> supertypes = new HashMap<>();
  private final Map<TypeElement, List<Clause>> invariants = new HashMap<>();

  DeclaredTypes(
      PredicateMembers members, Elaborator elaborator, Stability stability, Outlines outlines) {
    this.outlines = outlines;
    this.members = members;
    this.program = members.program();
    this.elaborator = elaborator;
    this.stability = stability;
  }

  /**
   * A staged field starts with its default, so a refinement that was copied to it is only a demand.
   */
  RefinedType field(VariableElement field) {
    RefinedType type = written(field);
    return !type.refinements().isEmpty() && outlines.isStaged(field)
        ? type.withRefinements(List.of())
        : type;
  }

  RefinedType written(VariableElement field) {
    return ofElement.computeIfAbsent(
        field,
        key -> {
          Declaration declaration = program.declarations().of(field);
          NotedType noted = declaration.type(Position.TYPE);
          if (noted.isEmpty()) {
            return RefinedType.plain(field.asType());
          }
          JavaScope scope = JavaScope.of(members, field, !Nodes.isStatic(field));
          RefinedType type =
              elaborator.type(
                  field.asType(),
                  noted,
                  scope,
                  Set.of(field.getSimpleName().toString()),
                  condition -> stability.checkField(field, condition));
          Term self = members.vocabulary().read(field, Vocabulary.THIS);
          return field.getConstantValue() != null
              ? type
              : type.withRefinements(
                  type.refinements().stream()
                      .map(each -> each.substitute(Map.of(self, each.subject())))
                      .toList());
        });
  }

  RefinedType bound(TypeParameterElement parameter) {
    return ofElement.computeIfAbsent(
        parameter,
        key -> {
          TypeMirror bound = ((TypeVariable) parameter.asType()).getUpperBound();
          if (!(parameter.getGenericElement() instanceof Parameterizable generic)
              || !generic.getTypeParameters().contains(parameter)) {
            return RefinedType.plain(bound);
          }
          return part(
              generic, Position.bound(generic.getTypeParameters().indexOf(parameter)), bound);
        });
  }

  List<RefinedType> supertypes(TypeElement type) {
    return supertypes.computeIfAbsent(
        type,
        key -> {
          List<RefinedType> all = new ArrayList<>();
          if (type.getSuperclass().getKind() == TypeKind.DECLARED) {
            all.add(part(type, Position.SUPERCLASS, type.getSuperclass()));
          }
          for (int i = 0; i < type.getInterfaces().size(); i++) {
            all.add(part(type, Position.superinterface(i), type.getInterfaces().get(i)));
          }
          return all;
        });
  }

  private RefinedType part(Element element, Position position, TypeMirror java) {
    NotedType noted = program.declarations().of(element).type(position);
    if (noted.isEmpty()) {
      return RefinedType.plain(java);
    }
    if (position.kind() != Position.Kind.BOUND) {
      noted.notes().forEach(elaborator::misplaced);
      noted = new NotedType(List.of(), noted.parts());
    }
    return elaborator.part(java, noted, JavaScope.of(members, element, false));
  }

  /** A refinement on a class's declaration is an invariant too. */
  List<Clause> invariants(TypeElement type) {
    return invariants.computeIfAbsent(
        type,
        key -> {
          Declaration declaration = program.declarations().of(type);
          if (declaration.notes().isEmpty() || type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return List.of();
          }
          JavaScope scope = JavaScope.of(members, type, true);
          Consumer<Term> stable =
              declaration.isStub()
                  ? Elaborator.ANY_STATE
                  : condition -> stability.checkInvariant(type, condition);
          List<Clause> clauses =
              new ArrayList<>(
                  elaborator.onThis(
                      type.asType(), new NotedType(declaration.notes(), List.of()), scope, stable));
          for (Note note : declaration.notes(Qual.INVARIANT)) {
            elaborator.clause(note, scope, stable).ifPresent(clauses::add);
          }
          return clauses;
        });
  }

  /** The type of a local variable, a type tree or a {@code new} expression. */
  RefinedType inBody(TreePath path, Function<ExecutableElement, Signature> signatures) {
    Tree tree = path.getLeaf();
    Element variable = tree instanceof VariableTree ? Nodes.element(tree) : null;
    TypeMirror java = variable != null ? variable.asType() : writtenType(tree);
    NotedType noted = program.declarations().file(path).type(path);
    if (noted.isEmpty()) {
      return RefinedType.plain(java);
    }
    RefinedType type = ofTree.get(tree);
    if (type == null) {
      Set<String> ownNames =
          variable == null ? Set.of() : Set.of(variable.getSimpleName().toString());
      JavaScope scope = scopeAt(path, signatures);
      type =
          isTypeArgument(path)
              ? elaborator.part(java, noted, scope)
              : elaborator.type(java, noted, scope, ownNames, Elaborator.ANY_STATE);
      ofTree.put(tree, type);
    }
    return type;
  }

  private static boolean isTypeArgument(TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    return Validation.typeArguments(parent).contains(path.getLeaf());
  }

  private static TypeMirror writtenType(Tree tree) {
    Tree typed =
        tree instanceof NewClassTree creation && creation.getClassBody() != null
            ? creation.getIdentifier()
            : tree;
    return Objects.requireNonNull(Nodes.type(typed));
  }

  JavaScope scopeAt(TreePath path, Function<ExecutableElement, Signature> signatures) {
    TreePath member = path;
    while (!(member.getParentPath().getLeaf() instanceof ClassTree)) {
      member = member.getParentPath();
    }
    TypeElement owner =
        (TypeElement) Objects.requireNonNull(Nodes.element(member.getParentPath().getLeaf()));
    Element element = Nodes.element(member.getLeaf());
    boolean isStatic =
        member.getLeaf() instanceof BlockTree block
            ? block.isStatic()
            : element != null && Nodes.isStatic(element);
    JavaScope scope =
        new JavaScope(members, owner, !isStatic, program.declarations().file(path).imports(), path);
    if (element instanceof ExecutableElement method) {
      for (int i = 0; i < method.getParameters().size(); i++) {
        VariableElement parameter = method.getParameters().get(i);
        scope.define(
            "#" + (i + 1),
            members.vocabulary().local(parameter),
            parameter.asType(),
            "a parameter");
      }
      scope.defineImplicits(signatures.apply(method).implicits());
    }
    return scope;
  }
}
