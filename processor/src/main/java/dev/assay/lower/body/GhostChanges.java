package dev.assay.lower.body;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Signature;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Which ghosts a method promises to preserve, and whether the code in sight may change them. */
public record GhostChanges(Body body) {
  /** The ghosts that a call changes only where the method's postconditions name them. */
  public List<Symbol> framedBy(ExecutableElement method) {
    return Nodes.isStatic(method) || Nodes.isConstructor(method)
        ? List.of()
        : body.contracts.ghosts(Nodes.owner(method)).stream()
            .filter(
                ghost ->
                    body.java
                        .members()
                        .withOverridden(method)
                        .anyMatch(each -> isDeclaredWith(each, ghost)))
            .toList();
  }

  /** The ghost's own type, and the interfaces that extend its protocol. */
  private boolean isDeclaredWith(ExecutableElement method, Symbol ghost) {
    TypeElement owner = Nodes.owner(method);
    boolean isOwner = owner.equals(body.vocabulary.element(ghost).orElseThrow());
    return body.contracts.ghosts(owner).contains(ghost)
        && (isOwner || method.getModifiers().contains(Modifier.ABSTRACT));
  }

  /**
   * The receiver's ghosts that a body must prove unchanged, since it calls something that changes
   * them. An object in a field is taken to be another than the receiver.
   */
  public List<Symbol> toProvePreserved(ExecutableElement method) {
    return framedBy(method).stream()
        .filter(ghost -> !named(method, ghost).contains(Vocabulary.THIS))
        .filter(
            ghost ->
                reaches(
                    List.of(method),
                    ghost,
                    receiver ->
                        receiver == null
                            || Nodes.isSelf(receiver)
                            || Nodes.field(receiver) == null))
        .toList();
  }

  /** Whether a call may change the ghost of an object other than its receiver. */
  public boolean changesOthers(ExecutableElement method, Symbol ghost) {
    return reaches(targets(method), ghost, receiver -> receiver != null && !Nodes.isSelf(receiver));
  }

  /** Whether the bodies lead to a call that changes the ghost, on a receiver that counts. */
  private boolean reaches(
      List<ExecutableElement> methods, Symbol ghost, Predicate<@Nullable Tree> counts) {
    for (ExecutableElement method : Traversal.reachable(methods, this::callees)) {
      for (Call call : calls(method)) {
        if (changes(call.callee(), ghost) && counts.test(call.receiver())) {
          return true;
        }
      }
    }
    return false;
  }

  private List<ExecutableElement> callees(ExecutableElement method) {
    return calls(method).stream()
        .map(Call::callee)
        .distinct()
        .flatMap(callee -> targets(callee).stream())
        .toList();
  }

  private List<ExecutableElement> targets(ExecutableElement callee) {
    Dispatch dispatch = body.java.dispatch();
    return Platform.isJdk(callee) || !Dispatch.isOverridable(callee)
        ? List.of(callee)
        : Stream.concat(
                Stream.of(callee),
                dispatch.subtypesInSight(Nodes.owner(callee)).stream()
                    .map(type -> dispatch.implementation(callee, type)))
            .distinct()
            .toList();
  }

  /** A call that is written, or that closes a resource. */
  private record Call(ExecutableElement callee, @Nullable Tree receiver) {}

  private List<Call> calls(ExecutableElement method) {
    TreePath declaration = body.sources.body(method);
    List<Call> calls = new ArrayList<>();
    for (Tree tree :
        declaration == null ? List.<Tree>of() : Nodes.subtrees(declaration.getLeaf())) {
      if (tree instanceof MethodInvocationTree
          || tree instanceof NewClassTree
          || tree instanceof MemberReferenceTree) {
        calls.add(new Call(Nodes.method(tree), receiver(tree)));
      } else if (tree instanceof TryTree attempt) {
        for (Tree resource : attempt.getResources()) {
          body.java
              .members()
              .withoutParameters(Nodes.type(resource), "close")
              .ifPresent(close -> calls.add(new Call(close, resource)));
        }
      }
    }
    return calls;
  }

  private static @Nullable Tree receiver(Tree call) {
    if (call instanceof MemberReferenceTree reference) {
      return Nodes.bare(reference.getQualifierExpression());
    }
    return call instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() instanceof MemberSelectTree select
        ? Nodes.bare(select.getExpression())
        : null;
  }

  private boolean changes(ExecutableElement method, Symbol ghost) {
    Term result = body.contracts.signature(method).result().variable();
    return !onlyObserves(method)
        && named(method, ghost).stream()
            .anyMatch(
                object -> !object.equals(Nodes.isConstructor(method) ? Vocabulary.THIS : result));
  }

  /** A pure method that names a ghost, as in {@code result == open}, only tells its value. */
  public boolean onlyObserves(ExecutableElement method) {
    Signature signature = body.contracts.signature(method);
    return body.contracts
            .effects(method)
            .filter(bound -> !bound.effects().contains(EffectKind.STATE))
            .isPresent()
        && signature.ensures().stream()
            .allMatch(each -> Traversal.mentions(each.condition(), signature.result().variable()));
  }

  private List<Term> named(ExecutableElement method, Symbol ghost) {
    return named(body.contracts.signature(method)).stream()
        .filter(read -> read.symbol().equals(ghost))
        .map(read -> read.argument(0))
        .toList();
  }

  /** The ghosts of whose new values the postconditions speak. */
  public static Set<Application> named(Signature signature) {
    Set<Application> named = new LinkedHashSet<>();
    for (Clause clause : signature.ensures()) {
      Traversal.rewrite(
          clause.condition(),
          part -> {
            if (part instanceof Application read
                && read.symbol().storage() == Symbol.Storage.GHOST) {
              named.add(read);
            }
            return Terms.is(part, Op.OLD) ? part : null;
          });
    }
    return named;
  }
}
