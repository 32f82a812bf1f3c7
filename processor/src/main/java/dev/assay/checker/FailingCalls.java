package dev.assay.checker;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.finding.Finding;
import dev.assay.finding.Site;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.logic.Terms;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.explain.LikelyReasons;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.likely.Demand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * Finds the calls that supply the value with which an unproved obligation fails. Once every class
 * is checked, it runs again the few bodies that give such a method a value of their own.
 */
final class FailingCalls {
  private static final int MOST_COPIES = 2;
  private static final int LONGEST_ARGUMENTS = 48;

  private final Stages stages;
  private final SourceIndex sources;
  private final Solvers solvers;
  private final Map<ExecutableElement, List<Demand>> demands = new HashMap<>();
  private boolean isWatching;

  /**
   * A call, and the obligation that it fails.
   *
   * @param passed what it gives the parameters that matter, such as {@code passes 0 as count}
   */
  record Fault(Site call, String callee, Claim demand, String passed, Optional<String> ownReason) {
    String reasonInCallee() {
      return "the call at " + place(call) + " " + passed;
    }

    /** It is shown at the call only where the callee's own finding is left out. */
    void reportIn(List<Finding> findings, Options.Safety safety) {
      if (safety == Options.Safety.LIKELY) {
        String headline = "this call may fail inside " + callee + ", at " + place(demand.site());
        findings.add(
            Finding.of(demand.key(), call, headline).asLikely(ownReason.orElse("it " + passed)));
      } else {
        findings.replaceAll(
            each ->
                each.basis() == demand.key()
                        && each.site().equals(demand.site())
                        && !each.isLikely()
                    ? each.asLikely(reasonInCallee())
                    : each);
      }
    }
  }

  FailingCalls(Stages stages, SourceIndex sources, Solvers solvers) {
    this.stages = stages;
    this.sources = sources;
    this.solvers = solvers;
  }

  void note(Element unit, List<Demand> unproved) {
    if (unit instanceof ExecutableElement method) {
      List<Demand> open = unproved.stream().filter(each -> isOpen(method, each)).toList();
      if (!open.isEmpty()) {
        demands.put(method, open);
      }
    }
  }

  private boolean isOpen(ExecutableElement method, Demand demand) {
    Claim claim = demand.claim();
    return !positions(method, demand).isEmpty()
        && claim.site() instanceof TreeSite site
        && !stages.isSuppressed(claim.key(), site.path())
        && !stages.foreseen.include(claim.key(), site);
  }

  private static List<Integer> positions(ExecutableElement method, Demand demand) {
    List<String> names =
        method.getParameters().stream().map(each -> each.getSimpleName().toString()).toList();
    return demand.parameters().stream()
        .map(parameter -> names.indexOf(parameter.name()))
        .filter(index -> index >= 0)
        .toList();
  }

  boolean watches(ExecutableElement method) {
    return isWatching && demands.containsKey(method);
  }

  /** In the order of their places, whatever that of the classes. */
  List<Fault> find(List<TreePath> classes) {
    List<Fault> faults = new ArrayList<>();
    isWatching = true;
    for (TreePath type : demands.isEmpty() ? List.<TreePath>of() : classes) {
      Set<Tree> callers = callersIn(type);
      for (Lowering.Unit unit :
          callers.isEmpty() ? List.<Lowering.Unit>of() : stages.lowering.units(type)) {
        if (callers.contains(unit.site().tree()) && !stages.policy.skips(unit.site().path())) {
          search(unit, faults);
        }
      }
    }
    isWatching = false;
    faults.sort(Comparator.comparing(Fault::reasonInCallee));
    return faults;
  }

  /** The methods around each call that may supply a value, or the class for an initialiser's. */
  private Set<Tree> callersIn(TreePath type) {
    Set<Tree> callers = new LinkedHashSet<>();
    Nodes.forEach(
        type,
        path -> {
          ExecutableElement method = Nodes.callee(path.getLeaf());
          if (method != null
              && demands.getOrDefault(method, List.of()).stream()
                  .anyMatch(demand -> maySupply(path.getLeaf(), method, demand))) {
            addUnits(path, callers);
          }
        });
    return callers;
  }

  private static void addUnits(TreePath call, Set<Tree> units) {
    boolean isInMethod = false;
    for (Tree tree : call) {
      if (tree instanceof MethodTree) {
        isInMethod = true;
        units.add(tree);
      } else if (tree instanceof ClassTree type && !isInMethod) {
        // Constructors run the initialisers of instance fields.
        units.add(type);
        type.getMembers().stream()
            .filter(
                member -> member instanceof MethodTree && Nodes.isConstructor(Nodes.method(member)))
            .forEach(units::add);
      }
    }
  }

  /** Whether the text settles a value: it is made of constants, new objects and JDK results. */
  private boolean isOwnValue(Tree written, int depth) {
    Tree value = written instanceof ExpressionTree expression ? Nodes.bare(expression) : written;
    ExecutableElement callee = Nodes.callee(value);
    if (value instanceof NewArrayTree || value instanceof LiteralTree) {
      return true;
    } else if (callee != null) {
      return Platform.isJdk(callee) || callee.isVarArgs();
    } else if (value instanceof BinaryTree sum) {
      return isOwnValue(sum.getLeftOperand(), depth) && isOwnValue(sum.getRightOperand(), depth);
    } else if (value instanceof UnaryTree signed) {
      return isOwnValue(signed.getExpression(), depth);
    }
    return Nodes.element(value) instanceof VariableElement variable
        && (variable.getConstantValue() != null
            || (variable.getKind() == ElementKind.LOCAL_VARIABLE
                && depth > 0
                && sources.values(variable).stream()
                    .anyMatch(each -> isOwnValue(each.getLeaf(), depth - 1))));
  }

  private boolean maySupply(Tree call, ExecutableElement method, Demand demand) {
    return arguments(call, method, demand).values().stream()
        .anyMatch(argument -> isOwnValue(argument, MOST_COPIES));
  }

  /** By the parameter's name. All that is packed into an array stands for its last parameter. */
  private static Map<String, ExpressionTree> arguments(
      Tree call, ExecutableElement method, Demand demand) {
    List<? extends ExpressionTree> written =
        call instanceof MethodInvocationTree invocation
            ? invocation.getArguments()
            : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
    Map<String, ExpressionTree> given = new LinkedHashMap<>();
    for (int index : positions(method, demand)) {
      boolean isPacked = method.isVarArgs() && index == method.getParameters().size() - 1;
      if (isPacked || index < written.size()) {
        given.put(
            method.getParameters().get(index).getSimpleName().toString(),
            isPacked ? (ExpressionTree) call : written.get(index));
      }
    }
    return given;
  }

  private void search(Lowering.Unit unit, List<Fault> faults) {
    HornSystem system = new HornSystem();
    system.leaveOut();
    try {
      stages
          .budgets
          .within(steps -> unit.lower(Precision.FULL, Doubts.NONE, steps))
          .flatMap(
              program ->
                  stages.budgets.within(
                      steps ->
                          system.run(
                              program,
                              stages.lowering.theory(unit.element(), false, Doubts.NONE),
                              steps)))
          .ifPresent(
              run -> stages.budgets.briefly(steps -> search(unit, system, run, steps, faults)));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      stages.crashes.add(unit.element(), e);
    }
  }

  private List<Fault> search(
      Lowering.Unit unit, HornSystem system, Execution caller, Steps steps, List<Fault> faults) {
    Solver solver = solvers.openQuick(steps);
    Houdini houdini = new Houdini(system, solver, steps, true);
    for (Execution.CallSite call : caller.calls()) {
      TreeSite site = (TreeSite) call.call().site();
      ExecutableElement method = Nodes.callee(site.tree());
      if (method != null && stages.lowering.routine(method).equals(call.call().callee())) {
        demands.getOrDefault(method, List.of()).stream()
            .filter(demand -> maySupply(site.tree(), method, demand))
            .filter(demand -> !stages.foreseen.include(demand.claim().key(), site))
            .flatMap(
                demand ->
                    demand
                        .suppliedBy(caller, call, solver, houdini)
                        .map(
                            supply ->
                                new Fault(
                                    site,
                                    Members.name(method),
                                    demand.claim(),
                                    passed(site, method, demand),
                                    Optional.of(supply.witness())
                                        .filter(unused -> supply.isCallersOwn())
                                        .map(
                                            witness ->
                                                reasonsAt(unit, caller, call, demand).of(witness))))
                        .stream())
            .findFirst()
            .ifPresent(faults::add);
      }
    }
    return faults;
  }

  /** Names values as a finding at the call would. */
  private LikelyReasons reasonsAt(
      Lowering.Unit unit, Execution caller, Execution.CallSite call, Demand demand) {
    Claim claim = new Claim(demand.claim().key(), call.call().site(), demand.claim().wording());
    Obligation atCall =
        new Obligation(claim, call.clause().path(), Terms.TRUE, List.of(), call.snapshot());
    return new LikelyReasons(caller, atCall, stages.sourceOf(unit));
  }

  private static String passed(TreeSite call, ExecutableElement method, Demand demand) {
    List<String> parts = new ArrayList<>();
    arguments(call.tree(), method, demand)
        .forEach(
            (name, value) -> {
              if (value != call.tree()) {
                parts.add(call.at(value).text() + " as " + name);
              }
            });
    String text = String.join(" and ", parts);
    return text.isEmpty() || text.length() > LONGEST_ARGUMENTS || text.contains("\n")
        ? "passes a failing value"
        : "passes " + text;
  }

  private static String place(Site site) {
    String file = ((TreeSite) site).path().getCompilationUnit().getSourceFile().getName();
    return file.replaceFirst(".*[/\\\\]", "") + ":" + site.line();
  }
}
