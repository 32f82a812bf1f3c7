package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.Dispatch;
import dev.assay.java.DisplayNames;
import dev.assay.java.FunctionalInterfaces;
import dev.assay.java.ImplicitCalls;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.summary.alias.Contents;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The code under analysis: its sources, its types, its contracts and the libraries that it uses.
 */
record AnalysedProgram(
    SourceIndex sources,
    JavaTypes types,
    ClassHierarchy hierarchy,
    Members members,
    FunctionalInterfaces functions,
    Dispatch dispatch,
    ImplicitCalls implicitCalls,
    Contracts contracts,
    LibraryModel library,
    ContainerBounds containers,
    Contents contents) {
  static AnalysedProgram of(JavaProgram java, Contracts contracts) {
    LibraryModel library =
        new LibraryModel(contracts, java.types(), java.members(), java.functions());
    return new AnalysedProgram(
        java.sources(),
        java.types(),
        java.hierarchy(),
        java.members(),
        java.functions(),
        java.dispatch(),
        java.implicitCalls(),
        contracts,
        library,
        new ContainerBounds(library),
        new Contents(java, contracts));
  }

  /**
   * The methods that a call can run, if all are known. A JDK override without a stub is replaced by
   * the method that the call names, if that has one.
   */
  Optional<Set<ExecutableElement>> targets(CallSite call) {
    if (call.isExact()) {
      return Optional.of(Set.of(call.callee()));
    }
    return dispatch
        .targets(call.callee(), call.receiver().type(), call.receiver().expression())
        .map(
            targets -> {
              Set<ExecutableElement> known = new LinkedHashSet<>();
              for (ExecutableElement target : targets) {
                boolean lacksStub =
                    Platform.isJdk(target)
                        && Platform.isJdk(call.callee())
                        && contracts.effects(target).isEmpty()
                        && contracts.effects(call.callee()).isPresent();
                known.add(lacksStub ? call.callee() : target);
              }
              return known;
            });
  }

  /** Whether a method is a record's accessor that is known just to return its component. */
  boolean isImplicitAccessor(ExecutableElement method) {
    return Records.accessedBy(method).isPresent()
        && sources.body(method) == null
        && contracts.vocabulary().intrinsic(method, List.of(Vocabulary.THIS)).isPresent();
  }

  /** The field of an overridable getter, unless an override in sight may do more than return it. */
  Optional<VariableElement> readByEveryOverride(ExecutableElement method) {
    Getters getters = contracts.getters();
    return getters
        .field(method)
        .filter(field -> getters.deviations(method, Nodes.owner(method).asType()).isEmpty());
  }

  /** The constructor that a {@code new} expression names; for an anonymous class, its parent's. */
  @Nullable Element namedConstructor(NewClassTree creation) {
    if (creation.getClassBody() != null) {
      for (Tree member : creation.getClassBody().getMembers()) {
        if (member instanceof MethodTree constructor
            && constructor.getReturnType() == null
            && constructor.getBody().getStatements().get(0)
                instanceof ExpressionStatementTree call) {
          return Nodes.element(call.getExpression());
        }
      }
    }
    return Nodes.element(creation);
  }

  /** The bound on the functions that a variable may hold. */
  Optional<Bound> bound(VariableElement variable) {
    if (functions.method(variable.asType()).isEmpty()) {
      return Optional.empty();
    }
    return contracts
        .functionalEffects(variable)
        .map(effects -> new Bound("the type of " + variable.getSimpleName(), effects));
  }

  /** The effects that a function held in a variable may have, going by its type. */
  Set<EffectKind> effectsOfFunction(VariableElement variable) {
    return contracts
        .functionalEffects(variable)
        .or(
            () ->
                functions
                    .method(variable.asType())
                    .flatMap(contracts::effects)
                    .map(DeclaredEffects::effects))
        .orElse(Set.of(EffectKind.EXTERN));
  }

  /** Every tree of the checked classes in a site's file. */
  List<TreePath> treesInFileOf(TreePath site) {
    List<TreePath> found = new ArrayList<>();
    for (Tree type : site.getCompilationUnit().getTypeDecls()) {
      if (type instanceof ClassTree && sources.isChecked(Nodes.declaredClass(type))) {
        Nodes.forEach(TreePaths.child(new TreePath(site.getCompilationUnit()), type), found::add);
      }
    }
    return found;
  }

  /** The {@code this}, perhaps of an outer class, on which an unqualified member is used. */
  Operand self(Element member, TreePath site, AllocationScope scope) {
    boolean isInnermost = true;
    for (Tree tree : site) {
      if (tree instanceof ClassTree && Nodes.element(tree) instanceof TypeElement type) {
        if (Nodes.isConstructor(member) || members.isMemberOf(member, type)) {
          boolean isReceiver = isInnermost && scope.method() != null && scope.contains(site);
          return Operand.unwritten(
              type.asType(), isReceiver ? Origin.of(Origin.RECEIVER) : Origin.SHARED);
        }
        isInnermost = false;
      }
    }
    return Operand.unknown(Nodes.owner(member).asType());
  }

  /** Throwing a value of this type. Throwing {@code null} throws a {@code NullPointerException}. */
  Action throwing(TypeMirror exception) {
    TypeElement type =
        types
            .erasedClass(exception)
            .orElseGet(() -> types.platform("java.lang.NullPointerException"));
    return new Action.Throw(types.ancestors(type).stream().map(JavaTypes::binaryName).toList());
  }

  String className(TypeMirror type) {
    return types.erasedClass(type).map(DisplayNames::of).orElseGet(type::toString);
  }
}
