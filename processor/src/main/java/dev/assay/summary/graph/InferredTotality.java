package dev.assay.summary.graph;

import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryStore;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** The methods that are total without saying so, and their calls, as class files hold them. */
final class InferredTotality {
  private final Predicate<ExecutableElement> isTotal;
  private final boolean ignoresOverflow;

  /** True if the proof took it that no arithmetic wraps. */
  private final StoredFact<Boolean> total;

  private final StoredFact<List<String>> calls;

  InferredTotality(
      SummaryStore store,
      Predicate<ExecutableElement> isTotal,
      boolean ignoresOverflow,
      Function<ExecutableElement, List<String>> transfers) {
    this.isTotal = isTotal;
    this.ignoresOverflow = ignoresOverflow;
    this.total =
        store.declareGuarantee(
            "total", Codec.FLAG, member -> ifTotal(member).map(each -> ignoresOverflow));
    this.calls =
        store.declareLeaf(
            "calls", Codec.listOf(Codec.TEXT), member -> ifTotal(member).map(transfers));
  }

  boolean isInClassFile(ExecutableElement method) {
    return total
            .fromClassFile(method)
            .filter(isLenient -> ignoresOverflow || !isLenient)
            .isPresent()
        && calls.isInClassFile(method);
  }

  /** In the form of {@link StoredTransfers}. */
  Optional<List<String>> calls(ExecutableElement method) {
    return calls.fromClassFile(method);
  }

  private Optional<ExecutableElement> ifTotal(Element member) {
    return member instanceof ExecutableElement method && isTotal.test(method)
        ? Optional.of(method)
        : Optional.empty();
  }
}
