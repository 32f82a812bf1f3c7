package dev.assay.contract.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.logic.Domain;
import dev.assay.logic.Variable;
import dev.assay.predicate.Context;
import dev.assay.predicate.Expression;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import dev.assay.predicate.TypedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The names that a predicate may use at a place, for an editor to offer. */
public final class PredicateNames {
  private final PredicateMembers members;
  private final DeclaredTypes types;
  private final DeclaredSignatures signatures;

  /** A variable, a field or a method, with its type. */
  public record Offer(String name, String type, boolean isMethod) {}

  PredicateNames(PredicateMembers members, DeclaredTypes types, DeclaredSignatures signatures) {
    this.members = members;
    this.types = types;
    this.signatures = signatures;
  }

  /**
   * What may be written next in a predicate.
   *
   * @param place an annotation, or a call that takes a predicate
   * @param subject the type of {@code _}, if there is one
   * @param qualifier the expression before the dot, or empty
   */
  public List<Offer> at(
      TreePath place, @Nullable TypeMirror subject, boolean hasResult, String qualifier) {
    TypeElement owner = TreePaths.enclosingClass(place);
    JavaScope scope = scopeAt(place, owner);
    List<String> variables = new ArrayList<>(scope.variables());
    variables.add("this");
    if (subject != null) {
      define(scope, "_", subject, variables);
    }
    if (hasResult
        && TreePaths.enclosingCode(place) instanceof MethodTree method
        && Nodes.method(method).getReturnType().getKind() != TypeKind.VOID) {
      define(scope, "result", Nodes.method(method).getReturnType(), variables);
    }
    List<Offer> offers = new ArrayList<>();
    if (qualifier.isEmpty()) {
      for (String name : variables) {
        offer(name, () -> scope.variable(name)).ifPresent(offers::add);
      }
      boolean hasThis = offers.stream().anyMatch(each -> each.name().equals("this"));
      addMethods(owner.asType(), hasThis, owner, offers);
    } else {
      try {
        addMembers(scope, qualifier, owner, offers);
      } catch (PredicateException meaningless) {
        return List.of();
      }
    }
    return offers.stream().distinct().toList();
  }

  private JavaScope scopeAt(TreePath place, TypeElement owner) {
    Tree below = place.getLeaf();
    for (Tree tree : place) {
      if (tree instanceof ClassTree type) {
        boolean isInMember =
            type.getMembers().contains(below)
                && !(below instanceof VariableTree field && isComponent(field));
        return isInMember
            ? types.scopeAt(place, signatures::of)
            : JavaScope.of(members, owner, true);
      }
      below = tree;
    }
    throw new IllegalArgumentException("not inside a class");
  }

  private static boolean isComponent(VariableTree field) {
    return Records.isComponent(Nodes.variable(field));
  }

  private void define(JavaScope scope, String name, TypeMirror type, List<String> variables) {
    Domain domain = members.vocabulary().domain(type);
    scope.define(name, new Variable(name, domain), type, "the value");
    variables.add(name);
  }

  private void addMembers(JavaScope scope, String qualifier, TypeElement from, List<Offer> offers) {
    Optional<TypeMirror> named =
        scope.variable(qualifier).isPresent()
            ? Optional.empty()
            : scope.type(qualifier).map(members::mirror);
    TypedTerm receiver = named.isPresent() ? null : valueOf(scope, qualifier);
    TypeMirror type = receiver == null ? named.orElseThrow() : members.mirror(receiver.type());
    for (String name : members.names(type, false, from)) {
      offer(
              name,
              () -> members.findField(type, receiver == null ? null : receiver.term(), name, from))
          .ifPresent(offers::add);
    }
    addMethods(type, receiver != null, from, offers);
  }

  private static TypedTerm valueOf(JavaScope scope, String expression) {
    return TypedPredicate.valueOf(Expression.parse(expression), Context.of(scope));
  }

  private void addMethods(TypeMirror type, boolean hasThis, TypeElement from, List<Offer> offers) {
    for (String name : members.names(type, true, from).stream().distinct().toList()) {
      for (ExecutableElement method : members.methods(type, name, from)) {
        if ((hasThis || Nodes.isStatic(method))
            && members.isCallable(method)
            && !method.isVarArgs()
            && method.getReturnType().getKind() != TypeKind.VOID) {
          offers.add(new Offer(name, members.type(method.getReturnType()).describe(), true));
          break;
        }
      }
    }
  }

  /** Nothing for a name that exists but may not be used here. */
  private static Optional<Offer> offer(String name, Supplier<Optional<TypedTerm>> meaning) {
    try {
      return meaning.get().map(value -> new Offer(name, value.type().describe(), false));
    } catch (PredicateException refused) {
      return Optional.empty();
    }
  }
}
