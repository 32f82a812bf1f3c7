package dev.assay.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.core.Claim;
import dev.assay.core.Precision;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solvers;
import dev.assay.solve.Verdict;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.Verifier;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.explain.EndlessStep;
import dev.assay.verify.explain.MethodSource;
import dev.assay.verify.totality.Termination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Classifies methods as total or not, one cycle of calls at a time, when first asked. */
final class Totality {
  /** Dispatch can tie hundreds of methods into one cycle, for which no measure will be found. */
  private static final int LONGEST_UNDECLARED_CYCLE = 32;

  private final Lowering lowering;
  private final Contracts contracts;
  private final TotalityScreen screen;
  private final SourceIndex sources;
  private final Function<TreePath, MethodSource> wording;
  private final Solvers solvers;
  private final Budgets budgets;
  private final boolean ignoresWrapping;
  private final Map<ExecutableElement, Judgement> judged = new HashMap<>();
  private final Map<ExecutableElement, Supplier<Finding>> endless = new HashMap<>();

  private final Map<ExecutableElement, Judgement> faults = new HashMap<>();

  /** The methods that have a fault besides recursion. */
  private final Set<ExecutableElement> faultyInItself = new HashSet<>();

  enum Kind {
    TOTAL,
    /** Some input makes it throw or fault. */
    PARTIAL,
    UNKNOWN
  }

  record Judgement(Kind kind, Optional<String> reason) {
    static final Judgement TOTAL = new Judgement(Kind.TOTAL, Optional.empty());

    static Judgement unknown(String reason) {
      return new Judgement(Kind.UNKNOWN, Optional.of(reason));
    }
  }

  Totality(
      Lowering lowering,
      Contracts contracts,
      EffectAnalysis effects,
      SourceIndex sources,
      Function<TreePath, MethodSource> wording,
      Solvers solvers,
      Budgets budgets,
      boolean ignoresWrapping) {
    this.lowering = lowering;
    this.contracts = contracts;
    this.screen = new TotalityScreen(sources, contracts, effects, this::mayBeTotalWithoutBody);
    this.sources = sources;
    this.wording = wording;
    this.solvers = solvers;
    this.budgets = budgets;
    this.ignoresWrapping = ignoresWrapping;
  }

  /** The bodies in a top-level class that are declared total. */
  List<TreePath> declaredIn(TreePath topLevelClass) {
    List<TreePath> methods = new ArrayList<>();
    for (TreePath type : sources.around(Nodes.declaredClass(topLevelClass.getLeaf())).classes()) {
      for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
        if (member instanceof MethodTree method
            && method.getBody() != null
            && isDeclared(Nodes.method(method))) {
          methods.add(new TreePath(type, member));
        }
      }
    }
    return methods;
  }

  private boolean isDeclared(ExecutableElement method) {
    return contracts.bodySignature(method).isTotal();
  }

  /** Why a method that is declared total may recur for ever, if it may. */
  Optional<Supplier<Finding>> recursionOf(ExecutableElement method) {
    if (lowering.calls().reaches(method, method)) {
      classify(method);
    }
    return Optional.ofNullable(endless.get(method));
  }

  /** Whether all that is wrong with a callee is a recursion that is reported in its caller. */
  boolean sharesRecursion(ExecutableElement caller, ExecutableElement callee) {
    List<ExecutableElement> cycle = lowering.calls().cycle(caller);
    return isDeclared(caller)
        && cycle.contains(callee)
        && sources.body(callee) != null
        && recursionOf(caller).isPresent()
        && cycle.stream().filter(each -> !isDeclared(each)).noneMatch(faultyInItself::contains);
  }

  /** A declaration is taken at its word here, for it is checked where it stands. */
  Judgement of(ExecutableElement method) {
    if (sources.body(method) != null) {
      return isDeclared(method) ? Judgement.TOTAL : classify(method);
    } else if (sources.isChecked(method) && isDeclared(method)) {
      return lowering.calls().runBy(method).stream()
          .map(this::of)
          .filter(each -> each.kind() != Kind.TOTAL)
          .findFirst()
          .orElse(Judgement.TOTAL);
    } else if (contracts.signature(method).isTotal() || isPlainConstructor(method)) {
      return Judgement.TOTAL;
    } else if (lowering.calls().isTotalInClassFile(method)) {
      // Its own compilation did not see the overrides in this one, which may call it back.
      return lowering.calls().cycle(method).stream()
          .filter(each -> sources.body(each) != null)
          .findFirst()
          .map(this::classify)
          .orElse(Judgement.TOTAL);
    }
    boolean isElsewhere = !Platform.isJdk(method) && !contracts.summaries().knows(method);
    return Judgement.unknown(
        lowering.routine(method).name()
            + (isElsewhere
                ? " has no summary: compile it with Assay, declare it @Total, or give it a stub"
                : " is not known to be total"));
  }

  /** Whether a body that other classes can call is total, though it is not declared so. */
  boolean isInferred(ExecutableElement method) {
    return !Nodes.isPrivate(method)
        && !Nodes.isLocal(Nodes.owner(method))
        && sources.body(method) != null
        && !isDeclared(method)
        && (judged.containsKey(method) || isWorthClassifying(method))
        && classify(method).kind() == Kind.TOTAL;
  }

  private boolean mayBeTotalWithoutBody(ExecutableElement method) {
    return isPlainConstructor(method) || lowering.calls().isTotalInClassFile(method);
  }

  private boolean isWorthClassifying(ExecutableElement method) {
    return !screen.rulesOut(method)
        && lowering.calls().cycle(method).stream().noneMatch(screen::rulesOut);
  }

  /** What a body is found to be, whatever is declared. */
  Kind asFound(ExecutableElement method) {
    Judgement ofCycle = classify(method);
    return faults.getOrDefault(method, ofCycle).kind();
  }

  private boolean isPlainConstructor(ExecutableElement method) {
    return Nodes.isConstructor(method)
        && Nodes.owner(method).getSuperclass().getKind() == TypeKind.NONE;
  }

  private Judgement classify(ExecutableElement method) {
    if (!judged.containsKey(method)) {
      List<ExecutableElement> cycle =
          lowering.calls().cycle(method).stream()
              .filter(each -> sources.body(each) != null)
              .toList();
      cycle.forEach(
          each ->
              judged.put(
                  each, Judgement.unknown(lowering.routine(each).name() + " depends on itself")));
      Judgement all = judge(cycle);
      cycle.forEach(each -> judged.put(each, all));
    }
    return Objects.requireNonNull(judged.get(method));
  }

  private Judgement judge(List<ExecutableElement> cycle) {
    if (cycle.size() > LONGEST_UNDECLARED_CYCLE && cycle.stream().noneMatch(this::isDeclared)) {
      return Judgement.unknown(
          "it is on a cycle of " + cycle.size() + " methods, none of which is declared @Total");
    }
    for (Precision precision : Precision.values()) {
      Optional<Judgement> judgement =
          budgets.within(cycle.size(), steps -> judge(cycle, precision, steps));
      if (judgement.isPresent()) {
        return judgement.get();
      }
      cycle.forEach(faults::remove);
      cycle.forEach(endless::remove);
    }
    for (ExecutableElement method : cycle) {
      TreeSite site = new TreeSite(Objects.requireNonNull(sources.body(method)));
      String what = "the recursion of " + lowering.routine(method).name() + " is not checked";
      endless.put(method, () -> Budgets.timeout(Key.TERMINATION, site, what));
    }
    return Judgement.unknown("its body takes too many steps to classify");
  }

  private Judgement judge(List<ExecutableElement> cycle, Precision precision, Steps steps) {
    HornSystem session = new HornSystem();
    session.leaveOut();
    List<Termination.Member> members = new ArrayList<>();
    IdentityHashMap<Execution, ExecutableElement> methods = new IdentityHashMap<>();
    for (ExecutableElement method : cycle) {
      Program program =
          lowering.asTotal(Objects.requireNonNull(sources.body(method)), precision, steps);
      Execution execution = session.run(program, lowering.theory(method, true, Doubts.ALL), steps);
      members.add(new Termination.Member(execution, contracts.bodySignature(method).decreases()));
      methods.put(execution, method);
    }
    Verifier verifier = new Verifier(session, solvers, steps, ignoresWrapping);

    boolean needsOneFault = cycle.size() == 1 && !isDeclared(cycle.get(0));
    for (Assessment each :
        needsOneFault ? verifier.findFailure().stream().toList() : verifier.verify()) {
      ExecutableElement method = Objects.requireNonNull(methods.get(each.execution()));
      if (each.verdict() != Verdict.PROVED) {
        faults.putIfAbsent(method, fault(each));
        faultyInItself.add(method);
      }
    }
    if (needsOneFault && faults.containsKey(cycle.get(0))) {
      return Objects.requireNonNull(faults.get(cycle.get(0)));
    }
    Termination termination = new Termination(verifier.solver(), verifier.houdini());
    Map<Routine, EndlessStep> recurring = termination.ofRecursion(members);
    for (Termination.Member member : members) {
      Execution execution = member.execution();
      ExecutableElement method = Objects.requireNonNull(methods.get(execution));
      Optional<EndlessStep> cause =
          Optional.ofNullable(recurring.get(execution.program().routine()));
      TreePath body = Objects.requireNonNull(sources.body(method));
      cause.ifPresent(step -> endless.put(method, () -> step.asFinding(wording.apply(body))));
      Optional<EndlessStep> endlessLoop =
          needsOneFault && termination.loopsPlainlyEnd(execution)
              ? Optional.empty()
              : Termination.loopsThatMustEnd(execution).stream()
                  .flatMap(loop -> termination.ofLoop(execution, loop).stream())
                  .findFirst();
      if (endlessLoop.isPresent() || !execution.holes().isEmpty()) {
        faultyInItself.add(method);
      }
      cause = cause.or(() -> endlessLoop);
      if (cause.isPresent()) {
        EndlessStep step = cause.get();
        faults.putIfAbsent(method, at(Kind.UNKNOWN, execution, step.site(), step.headline()));
      }
      for (Execution.Hole hole : execution.holes()) {
        faults.putIfAbsent(
            method, at(Kind.PARTIAL, execution, hole.hole().site(), "there is a hole"));
      }
    }
    return cycle.stream()
        .filter(each -> !isDeclared(each))
        .map(faults::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Judgement.TOTAL);
  }

  private static Judgement fault(Assessment failed) {
    Claim claim = failed.obligation().claim();
    Claim.Wording words = claim.wording().get();
    boolean isCall = !words.cause().isEmpty();
    String what = isCall ? words.cause() : words.head().possible();
    Kind kind = isCall || failed.verdict() == Verdict.UNDECIDED ? Kind.UNKNOWN : Kind.PARTIAL;
    return at(kind, failed.execution(), claim.site(), what);
  }

  private static Judgement at(Kind kind, Execution execution, Site site, String what) {
    String where = "in " + execution.program().routine().name() + ", on line " + site.line();
    return new Judgement(kind, Optional.of(where + ", " + what));
  }
}
