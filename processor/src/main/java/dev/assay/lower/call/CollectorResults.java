package dev.assay.lower.call;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.Collecting;
import dev.assay.contract.model.Collecting.Measure;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.call.PipelineFacts.Input;
import dev.assay.typesystem.Inferred;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** What a collector makes of its input, going by the stubs of the calls that build it. */
record CollectorResults(PipelineFacts pipeline) {

  /**
   * A collector's or a function's result.
   *
   * @param contents for a new container, what holds of the values at each of its type arguments
   */
  record Made(ElementFacts facts, List<ElementFacts> contents) {}

  /** The result of a collector or a function that has been lowered. */
  Made of(CallOperand operand) {
    TreePath path = operand.expression().orElse(null);
    if (path == null || !(path.getLeaf() instanceof MethodInvocationTree call)) {
      return new Made(pipeline.function(operand).results(), List.of());
    }
    Collecting stub = pipeline.stubs().collecting(Nodes.method(call));
    if (stub.result().isPresent()) {
      return of(new CallOperand(path, stub.result().get()));
    }
    if (stub.equals(Collecting.UNKNOWN)
        || stub.factory().filter(index -> !makesEmpty(new CallOperand(path, index))).isPresent()) {
      return new Made(ElementFacts.NONE, List.of());
    }
    Input input = pipeline.input(path);
    List<Refinement> facts = new ArrayList<>();
    stub.observers().forEach((measure, observer) -> facts.add(sized(observer, measure, input)));
    List<ElementFacts> contents = new ArrayList<>();
    for (Optional<Integer> source : stub.holds()) {
      contents.add(
          source.map(index -> held(new CallOperand(path, index), input)).orElse(ElementFacts.NONE));
    }
    if (stub.groupSize().isPresent() && !contents.isEmpty()) {
      Input group = new Input(input.elements(), Terms.ONE, input.most());
      contents.set(
          contents.size() - 1,
          ElementFacts.of(List.of(sized(stub.groupSize().get(), Measure.COUNT, group))));
    }
    return new Made(ElementFacts.of(facts), contents);
  }

  private ElementFacts held(CallOperand source, Input input) {
    return source.isReceiver() ? input.elements() : pipeline.whileValid(of(source).facts(), source);
  }

  private static boolean makesEmpty(CallOperand factory) {
    return factory.expression().map(TreePath::getLeaf).orElse(null)
            instanceof MemberReferenceTree reference
        && Nodes.isConstructor(Nodes.method(reference))
        && Platform.isJdk(Nodes.method(reference));
  }

  private Refinement sized(ExecutableElement observer, Measure measure, Input input) {
    return Inferred.of(Domain.REFERENCE, made -> bounds(made, observer, measure, input));
  }

  private Term bounds(Term made, ExecutableElement observer, Measure measure, Input input) {
    Term seen = pipeline.body().vocabulary.call(observer, List.of(made));
    Term size = seen.sort() == Sort.BOOLEAN ? Terms.choose(seen, Terms.ONE, Terms.ZERO) : seen;
    Term lower =
        measure == Measure.COUNT
            ? Terms.atMost(input.least(), size)
            : Terms.implies(Terms.less(Terms.ZERO, input.least()), Terms.less(Terms.ZERO, size));
    Term most = input.most();
    Term upper = most == null ? Terms.TRUE : Terms.atMost(size, most);
    return Terms.and(Terms.nonNull(made), lower, upper);
  }
}
