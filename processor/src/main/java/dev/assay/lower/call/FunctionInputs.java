package dev.assay.lower.call;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.ElementFlow.Role;
import dev.assay.contract.model.Refinement;
import dev.assay.java.ClassIndex;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.summary.model.Footprint;
import dev.assay.typesystem.Inferred;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What is known as a lambda or a method reference among a call's arguments starts to run. */
record FunctionInputs(Invocation call) {

  /**
   * The state on entry.
   *
   * @param elements what holds of each parameter
   * @param when what holds if it runs at all
   * @param changed what may have been written since it was made; null if it may run at any time
   */
  record Entry(ElementFacts elements, Term when, @Nullable Footprint changed) {
    static final Entry UNKNOWN = new Entry(ElementFacts.NONE, Terms.TRUE, null);
  }

  Entry of(TreeSite function, List<Value> arguments, int position) {
    if (call.body.mode == Body.Mode.DEFINE) {
      return Entry.UNKNOWN;
    }
    PipelineRuns runs = new PipelineRuns(call.body, call.services);
    Optional<CallOperand> place = CallOperand.of(function.path()).filter(runs::isFollowed);
    int parameters =
        call.body.java.functions().descriptor(function.tree()).getParameterTypes().size();
    if (place.isPresent() && call.flow().has(Role.TO_ELEMENTS_OF)) {
      Optional<OnlyElement> only = OnlyElement.of(call.body, call.receiver);
      if (only.isPresent()) {
        return ofOptional(only.get(), parameters, place.get(), runs);
      }
    }
    return new Entry(
        elements(function, parameters, arguments, position),
        Terms.TRUE,
        place.flatMap(each -> runs.from(each.call())).orElse(null));
  }

  /** A function of an optional runs at most once, so its own writes cannot come before it. */
  private Entry ofOptional(OnlyElement only, int parameters, CallOperand place, PipelineRuns runs) {
    boolean isNext =
        call.body.contracts.containers().pipelines().runsNow(call.method)
            && call.arguments.stream()
                .skip(place.index() + 1L)
                .noneMatch(each -> Nodes.bare(each.site().tree()) instanceof MemberReferenceTree);
    Footprint changed = isNext ? Footprint.NOTHING : runs.from(place.call()).orElse(null);
    if (parameters == 0) {
      return new Entry(ElementFacts.NONE, Terms.not(only.isPresent()), changed);
    }
    Refinement isValue =
        Inferred.of(Domain.of(only.value().sort()), each -> Terms.same(each, only.value()));
    return new Entry(ElementFacts.of(List.of(isValue)), only.isPresent(), changed);
  }

  private ElementFacts elements(
      TreeSite function, int parameters, List<Value> arguments, int position) {
    int array = indexedArray(call.method, position, 3);
    if (array >= 0) {
      Term length = Terms.arrayLength(arguments.get(array).term());
      return ElementFacts.of(
          List.of(Inferred.of(Domain.INT, index -> Terms.isIndex(index, length))));
    } else if (call.flow().has(Role.TO_SIZE_OF)) {
      return ElementFacts.of(
          List.of(Inferred.of(Domain.INT, size -> Terms.atMost(Terms.ZERO, size))));
    }
    PipelineFacts pipeline = new PipelineFacts(call.body, call.services);
    ElementFacts known = pipeline.input(function.path()).elements();
    // A function of one element gets it straight from the stage before, with no write between.
    // A parallel stream may buffer it.
    return parameters == 1
            && call.flow()
                .operand(Role.TO_ELEMENTS_OF)
                .equals(Optional.of(DeclaredEffects.RECEIVER))
            && PipelineTable.isWritten(call)
            && new PipelineRuns(call.body, call.services).isSequential(call.site.path())
        ? new ElementFacts(
            known.lasting(),
            pipeline.handedOn(new CallOperand(call.site.path(), DeclaredEffects.RECEIVER)))
        : known;
  }

  /**
   * The parameter over whose indices alone a function parameter is applied, by {@code
   * Arrays.setAll} or by a helper that only hands both on to it; -1 if there is none.
   */
  private int indexedArray(ExecutableElement method, int function, int depth) {
    Optional<Integer> stated =
        call.body.contracts.containers().flow(method).operand(Role.TO_INDICES_OF);
    if (stated.isPresent()) {
      return stated.get();
    } else if (depth == 0 || method.isVarArgs() || !call.body.ownsBodyOf(method)) {
      return -1;
    }
    ClassIndex index = call.body.sources.around(method);
    Set<Integer> arrays = new HashSet<>();
    for (TreePath use : index.uses(method.getParameters().get(function))) {
      Tree parent = use.getParentPath().getLeaf();
      int position = Nodes.arguments(parent).indexOf(use.getLeaf());
      if (parent instanceof MethodInvocationTree onward && position >= 0) {
        int array = indexedArray(Nodes.method(onward), position, depth - 1);
        Element handed =
            array >= 0 && onward.getArguments().get(array) instanceof IdentifierTree name
                ? Nodes.element(name)
                : null;
        arrays.add(
            handed instanceof VariableElement own && !index.isAssigned(own)
                ? method.getParameters().indexOf(own)
                : -1);
      } else if (parent.getKind() != Tree.Kind.EQUAL_TO
          && parent.getKind() != Tree.Kind.NOT_EQUAL_TO) {
        return -1;
      }
    }
    return arrays.size() == 1 ? arrays.iterator().next() : -1;
  }
}
