package dev.assay.summary.graph;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Traversal;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;

/** The bodies in the sources that a transfer may run first, through any code that has no source. */
final class CallTargets {
  private final JavaProgram java;
  private final Contracts contracts;
  private final Implementations implementations;
  private final BodyTransfers bodies;
  private final StoredTransfers stored;
  private final Onward onward;
  private final Map<Transfer, Reached> reached = new HashMap<>();
  private final Map<Tree, List<BodyTransfers.Made>> made = new HashMap<>();

  /**
   * @param functions the total lambdas and method references
   */
  record Reached(Set<CallGraph.Target> methods, Set<TreePath> functions) {}

  private record Hop(Transfer transfer, boolean isCallback) {}

  CallTargets(
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Implementations implementations,
      CallTransfers calls,
      InferredTotality inferred) {
    this.java = java;
    this.contracts = contracts;
    this.implementations = implementations;
    this.bodies = new BodyTransfers(java, contracts, effects, calls);
    this.stored = new StoredTransfers(java, contracts, inferred);
    this.onward = new Onward(java, contracts, implementations, bodies, stored);
  }

  Reached of(Transfer transfer) {
    return reached.computeIfAbsent(transfer, this::follow);
  }

  private Reached follow(Transfer start) {
    Reached found = new Reached(new LinkedHashSet<>(), new LinkedHashSet<>());
    boolean isUsedByLibrary =
        start.kind() == Transfer.Kind.VIRTUAL && Platform.isJdk(start.method());
    Traversal.reachable(
        List.of(new Hop(start, false)),
        hop -> {
          Transfer transfer = hop.transfer();
          List<Hop> next = new ArrayList<>();
          Consumer<Transfer> callBack =
              each -> next.add(new Hop(each.through(transfer.operands()), true));
          if (transfer.kind() == Transfer.Kind.EXACT
              && java.sources().body(transfer.method()) != null) {
            found
                .methods()
                .add(
                    new CallGraph.Target(transfer.method(), transfer.operands(), hop.isCallback()));
            if (hop.isCallback() || isUsedByLibrary) {
              onward.useOfResult(transfer.method()).ifPresent(callBack);
            }
            return next;
          }
          onward.unseen(transfer).forEach(callBack);
          if (transfer.kind() == Transfer.Kind.VIRTUAL) {
            onward.selected(transfer).forEach(each -> next.add(new Hop(each, hop.isCallback())));
            for (TreePath function : implementations.functions(transfer.method())) {
              found.functions().add(function);
              madeBy(function).stream()
                  .filter(CallTargets::isOnCaptured)
                  .map(BodyTransfers.Made::transfer)
                  .forEach(callBack);
            }
          }
          return next;
        });
    return found;
  }

  /**
   * The calls of a function that have no measure. One on a captured object has: that is older than
   * the function. Such a call counts as a step of whichever call ran the function.
   */
  List<BodyTransfers.Made> unmeasured(TreePath function) {
    return madeBy(function).stream().filter(each -> !isOnCaptured(each)).toList();
  }

  private static boolean isOnCaptured(BodyTransfers.Made call) {
    List<Passed> operands = call.transfer().operands();
    return call.transfer().kind() == Transfer.Kind.VIRTUAL
        && !operands.isEmpty()
        && operands.get(0).equals(Passed.same(0).smaller());
  }

  private List<BodyTransfers.Made> madeBy(TreePath code) {
    return made.computeIfAbsent(code.getLeaf(), unused -> bodies.of(code));
  }

  /** What a total method's class file says of its calls, by element of {@code Resolved}. */
  Map<String, List<String>> toStore(ExecutableElement method) {
    TreePath body = java.sources().body(method);
    List<Passed> own =
        IntStream.rangeClosed(0, method.getParameters().size()).mapToObj(Passed::same).toList();
    Transfer call = Transfer.virtual(method, Nodes.owner(method), own);
    Transfer exact = new Transfer(Transfer.Kind.EXACT, method, Nodes.owner(method), own);
    List<Transfer> others =
        call.kind() == Transfer.Kind.VIRTUAL
            ? inside(call).stream().filter(each -> !each.equals(exact)).toList()
            : List.of();
    Map<String, List<String>> elements = new LinkedHashMap<>();
    elements.put(
        StoredTransfers.CALLS, lines(method, body == null ? onward.unseen(exact) : inside(exact)));
    elements.put(StoredTransfers.OVERRIDES, lines(method, others));
    return elements;
  }

  /** What the class file of a method that is inferred to be total says of its calls. */
  List<String> callsOf(ExecutableElement method) {
    List<Passed> own =
        IntStream.rangeClosed(0, method.getParameters().size()).mapToObj(Passed::same).toList();
    return lines(
        method, inside(new Transfer(Transfer.Kind.EXACT, method, Nodes.owner(method), own)));
  }

  /**
   * Follows transfers up to the methods whose own class files or stubs say the rest. Those of other
   * classes on the way are named too, for a later version of one may call back.
   */
  private List<String> lines(ExecutableElement caller, List<Transfer> starts) {
    return Traversal.reachable(starts, each -> isKept(each) ? List.of() : inside(each)).stream()
        .filter(each -> isKept(each) || isInOtherClass(each.method(), caller))
        .filter(
            each ->
                !Platform.isJdk(each.receiver())
                    || (each.kind() != Transfer.Kind.EXACT && !Nodes.isFinal(each.receiver())))
        .map(stored::write)
        .distinct()
        .sorted()
        .toList();
  }

  private boolean isInOtherClass(ExecutableElement method, ExecutableElement caller) {
    return java.sources().body(method) != null
        && !Nodes.topLevel(method).equals(Nodes.topLevel(caller))
        && !Nodes.isPrivate(method)
        && StoredTransfers.canName(Nodes.owner(method));
  }

  private boolean isKept(Transfer transfer) {
    ExecutableElement method = transfer.method();
    if (transfer.kind() == Transfer.Kind.EXACT
        && !StoredTransfers.canName(transfer.receiver())
        && Platform.isJdk(method)) {
      return false;
    }
    return StoredTransfers.canName(Nodes.owner(method))
        && (transfer.kind() != Transfer.Kind.EXACT
            || !java.sources().hasSource(method)
            || (contracts.bodySignature(method).isTotal()
                && !Nodes.isPrivate(method)
                && !Nodes.isConstructor(method)));
  }

  /** The next transfers, through bodies too. */
  private List<Transfer> inside(Transfer transfer) {
    List<Transfer> next = new ArrayList<>();
    List<TreePath> code = new ArrayList<>();
    TreePath body = java.sources().body(transfer.method());
    if (transfer.kind() == Transfer.Kind.VIRTUAL) {
      next.addAll(onward.selected(transfer));
      code.addAll(implementations.functions(transfer.method()));
    } else if (body != null) {
      code.add(body);
    } else {
      onward.unseen(transfer).forEach(each -> next.add(each.through(transfer.operands())));
    }
    code.forEach(
        each ->
            madeBy(each).forEach(call -> next.add(call.transfer().through(transfer.operands()))));
    return next;
  }
}
