package dev.assay.summary.usage;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.logic.Symbol;
import dev.assay.logic.Traversal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Which methods of a compilation may depend on which, through calls or through contracts. */
public final class CallGraph {
  private final SourceIndex sources;
  private final Contracts contracts;
  private final Dispatch dispatch;
  private final Map<ExecutableElement, Set<ExecutableElement>> successors = new HashMap<>();
  private final Map<ExecutableElement, Set<ExecutableElement>> reachable = new HashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> overriders = new HashMap<>();

  private final Map<ExecutableElement, Boolean> recursive = new HashMap<>();

  public CallGraph(JavaProgram java, Contracts contracts) {
    this.sources = java.sources();
    this.contracts = contracts;
    this.dispatch = java.dispatch();
  }

  /** Whether one or more steps lead from one method to the other. */
  public boolean reaches(ExecutableElement from, ExecutableElement to) {
    return reachable(from).contains(to);
  }

  /**
   * Whether the method is, or calls, a recursive one, counting only calls in its top-level class.
   */
  public boolean recursWithinClass(ExecutableElement method) {
    Boolean known = recursive.putIfAbsent(method, true);
    if (known == null) {
      known =
          callees(method).stream()
              .filter(
                  callee -> dispatch.ownBody(/* method= */ callee, /* caller= */ method) != null)
              .anyMatch(this::recursWithinClass);
      recursive.put(method, known);
    }
    return known;
  }

  /** The method and those on a cycle with it, in an order that does not depend on the method. */
  public List<ExecutableElement> cycle(ExecutableElement method) {
    Set<ExecutableElement> members = new HashSet<>(Set.of(method));
    if (reaches(method, method)) {
      reachable(method).stream().filter(other -> reaches(other, method)).forEach(members::add);
    }
    return members.stream()
        .sorted(Comparator.comparing(each -> JavaTypes.binaryName(Nodes.owner(each)) + "." + each))
        .toList();
  }

  /** The methods of this compilation that a call to a total one may run in its place. */
  public List<ExecutableElement> overriders(ExecutableElement method) {
    return Dispatch.isOverridable(method) && contracts.signature(method).isTotal()
        ? overriders.computeIfAbsent(method, this::findOverriders)
        : List.of();
  }

  /** An override of a JDK method counts only if the user has declared it total. */
  private List<ExecutableElement> findOverriders(ExecutableElement method) {
    return dispatch.overriders(method).stream()
        .filter(
            other ->
                !Platform.isJdk(method)
                    || (!Platform.isJdk(other) && contracts.bodySignature(other).isTotal()))
        .toList();
  }

  private Set<ExecutableElement> reachable(ExecutableElement start) {
    return reachable.computeIfAbsent(
        start, key -> Traversal.reachable(successors(key), this::successors));
  }

  private Set<ExecutableElement> successors(ExecutableElement method) {
    return successors.computeIfAbsent(method, this::findSuccessors);
  }

  private Set<ExecutableElement> findSuccessors(ExecutableElement method) {
    Set<ExecutableElement> found = new LinkedHashSet<>(overriders(method));
    found.addAll(callees(method));
    if (!Platform.isJdk(method)) {
      for (Symbol symbol : Mentions.symbols(contracts.signature(method))) {
        if (contracts.vocabulary().element(symbol).orElse(null)
            instanceof ExecutableElement named) {
          found.add(named);
        }
      }
    }
    return found;
  }

  /** The methods that a body in this compilation calls or refers to. */
  public Set<ExecutableElement> callees(ExecutableElement method) {
    Set<ExecutableElement> found = new LinkedHashSet<>();
    TreePath body = sources.body(method);
    if (body != null) {
      TreePaths.forEachRun(
          body, path -> Optional.ofNullable(Nodes.callee(path.getLeaf())).ifPresent(found::add));
    }
    return found;
  }
}
