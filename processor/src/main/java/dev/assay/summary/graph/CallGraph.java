package dev.assay.summary.graph;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Symbol;
import dev.assay.logic.Traversal;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.effects.Operand;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * Which code of a compilation may depend on which, through calls or through contracts. A node is a
 * method, or the tree of a total lambda or method reference. Calls of total methods are followed
 * into overrides, and through class files and the JDK to what those call back.
 */
public final class CallGraph {
  private final JavaProgram java;
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Implementations implementations;
  private final CallTransfers transfers;
  private final CallTargets targets;
  private final InferredTotality inferred;
  private final Map<Node, Collection<Node>> successors = new HashMap<>();
  private final StrongComponents<Node> components = new StrongComponents<>(this::successors);
  private final Map<ExecutableElement, Boolean> recursive = new HashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> callees = new HashMap<>();

  /**
   * A body that a call may run.
   *
   * @param operands in terms of the call's; those that are left out are unknown
   * @param isCallback whether other code runs first, and calls it
   */
  public record Target(ExecutableElement method, List<Passed> operands, boolean isCallback) {}

  /** A call by which a total function may come back to itself. */
  public record Reentry(TreePath site, ExecutableElement callee) {}

  private sealed interface Node {}

  private record OfMethod(ExecutableElement method) implements Node {}

  /** The path is the one that {@link Implementations} holds, since paths have no equality. */
  private record OfFunction(TreePath path) implements Node {}

  /** {@code isTotal} tells the methods that are total without being declared so. */
  public CallGraph(
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Predicate<ExecutableElement> isTotal,
      boolean ignoresOverflow) {
    this.effects = effects;
    this.java = java;
    this.contracts = contracts;
    this.implementations = new Implementations(java, contracts);
    this.transfers = new CallTransfers(java, contracts, effects);
    this.inferred =
        new InferredTotality(contracts.summaries(), isTotal, ignoresOverflow, this::storedCalls);
    this.targets = new CallTargets(java, contracts, effects, implementations, transfers, inferred);
  }

  /** Whether one or more steps lead from one method to the other. */
  public boolean reaches(ExecutableElement from, ExecutableElement to) {
    return components.reaches(new OfMethod(from), new OfMethod(to));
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
                  callee ->
                      java.dispatch().ownBody(/* method= */ callee, /* caller= */ method) != null)
              .anyMatch(this::recursWithinClass);
      recursive.put(method, known);
    }
    return known;
  }

  /** The method and those on a cycle with it, in an order that does not depend on the method. */
  public List<ExecutableElement> cycle(ExecutableElement method) {
    return components.around(new OfMethod(method)).stream()
        .flatMap(
            node -> node instanceof OfMethod member ? Stream.of(member.method()) : Stream.empty())
        .sorted(Comparator.comparing(each -> JavaTypes.binaryName(Nodes.owner(each)) + "." + each))
        .toList();
  }

  /** The methods that a body in this compilation calls, in writing or implicitly, or refers to. */
  public List<ExecutableElement> callees(ExecutableElement method) {
    List<ExecutableElement> known = callees.get(method);
    if (known == null) {
      known = uses(method).stream().map(MethodUse::method).distinct().toList();
      callees.put(method, known);
    }
    return known;
  }

  /**
   * The bodies that a method with no body of its own, such as a record's {@code toString}, may run.
   */
  public List<ExecutableElement> runBy(ExecutableElement implicit) {
    Transfer call = new Transfer(Transfer.Kind.EXACT, implicit, Nodes.owner(implicit), List.of());
    return targets.of(call).methods().stream().map(Target::method).distinct().toList();
  }

  /** The bodies on a cycle with a caller that its call of {@code callee} at a site may run. */
  public List<Target> recursiveTargets(
      ExecutableElement caller, TreePath site, ExecutableElement callee, TypeMirror receiver) {
    if (!reaches(caller, caller)) {
      return List.of();
    }
    boolean isWritten =
        Nodes.callee(site.getLeaf()) != null || site.getLeaf() instanceof EnhancedForLoopTree;
    MethodUse use =
        uses(caller).stream()
            .filter(
                each ->
                    isWritten
                        && each.site().getLeaf().equals(site.getLeaf())
                        && each.method().equals(callee))
            .findFirst()
            .orElseGet(() -> MethodUse.implicit(site, callee, Operand.unknown(receiver)));
    return transfers.of(use).stream()
        .flatMap(each -> targets.of(each).methods().stream())
        .filter(
            target ->
                !isTrusted(caller, use, target)
                    && components.areTogether(new OfMethod(caller), new OfMethod(target.method())))
        .distinct()
        .toList();
  }

  /**
   * The calls by which a total function may come back to itself. No measure is sought for those. A
   * cycle through several functions belongs to the first.
   */
  public List<Reentry> reentries(Tree function, ExecutableElement implemented) {
    List<Reentry> found = new ArrayList<>();
    for (TreePath path : implementations.functions(implemented)) {
      if (path.getLeaf().equals(function)) {
        for (BodyTransfers.Made call : targets.unmeasured(path)) {
          if (leadsBack(nodes(targets.of(call.transfer())), new OfFunction(path))) {
            found.add(new Reentry(call.use().site(), call.use().method()));
          }
        }
      }
    }
    return found.stream().distinct().toList();
  }

  private boolean leadsBack(List<Node> starts, OfFunction own) {
    Predicate<Node> isPassable =
        node ->
            components.areTogether(own, node)
                && !(node instanceof OfFunction other
                    && implementations.precedes(other.path().getLeaf(), own.path().getLeaf()));
    return Traversal.reachable(starts, node -> isPassable.test(node) ? successors(node) : List.of())
        .contains(own);
  }

  /** Whether a class file says that a method was inferred to be total. */
  public boolean isTotalInClassFile(ExecutableElement method) {
    return inferred.isInClassFile(method);
  }

  private List<String> storedCalls(ExecutableElement method) {
    return targets.callsOf(method);
  }

  /** What the class file of a method is to say of its calls, by element of {@code Resolved}. */
  public Map<String, List<String>> toStore(ExecutableElement method) {
    return contracts.bodySignature(method).isTotal() ? targets.toStore(method) : Map.of();
  }

  /**
   * One override that is only assumed to keep a stub may hand its work to another, as wrappers do.
   */
  private boolean isTrusted(ExecutableElement caller, MethodUse use, Target target) {
    return Platform.isJdk(use.method())
        && !target.isCallback()
        && !use.isOnThis()
        && isOnlyAssumedTotal(caller)
        && isOnlyAssumedTotal(target.method());
  }

  private boolean isOnlyAssumedTotal(ExecutableElement method) {
    return contracts.signature(method).isTotal() && !contracts.bodySignature(method).isTotal();
  }

  private List<MethodUse> uses(ExecutableElement method) {
    TreePath body = java.sources().body(method);
    return body == null ? List.of() : MethodUse.of(effects.methodsRun(body));
  }

  private Collection<Node> successors(Node node) {
    return successors.computeIfAbsent(
        node,
        unused ->
            List.copyOf(
                node instanceof OfFunction function
                    ? afterFunction(function.path())
                    : afterMethod(((OfMethod) node).method())));
  }

  private Set<Node> afterFunction(TreePath function) {
    Set<Node> found = new LinkedHashSet<>();
    targets.unmeasured(function).forEach(call -> found.addAll(nodes(targets.of(call.transfer()))));
    return found;
  }

  private Set<Node> afterMethod(ExecutableElement method) {
    Set<Node> found = new LinkedHashSet<>();
    if (Platform.isJdk(method)) {
      return found;
    }
    if (contracts.bodySignature(method).isTotal() || inferred.isInClassFile(method)) {
      // Its name, in a call or in a predicate, stands for all that implement it.
      List<Node> others =
          nodes(targets.of(Transfer.virtual(method, Nodes.owner(method), List.of())));
      others.stream().filter(each -> !each.equals(new OfMethod(method))).forEach(found::add);
    }
    for (MethodUse use : uses(method)) {
      if (!Platform.isJdk(use.method())) {
        found.add(new OfMethod(use.method()));
      }
      for (Transfer transfer : transfers.of(use)) {
        CallTargets.Reached reached = targets.of(transfer);
        reached.methods().stream()
            .filter(target -> !isTrusted(method, use, target))
            .forEach(target -> found.add(new OfMethod(target.method())));
        reached.functions().forEach(each -> found.add(new OfFunction(each)));
      }
    }
    for (Symbol symbol : Mentions.symbols(contracts.signature(method))) {
      if (contracts.vocabulary().element(symbol).orElse(null) instanceof ExecutableElement named) {
        found.add(new OfMethod(named));
      }
    }
    return found;
  }

  private static List<Node> nodes(CallTargets.Reached reached) {
    return Stream.<Node>concat(
            reached.methods().stream().map(each -> new OfMethod(each.method())),
            reached.functions().stream().map(OfFunction::new))
        .toList();
  }
}
