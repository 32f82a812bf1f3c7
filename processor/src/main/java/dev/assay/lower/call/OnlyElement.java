package dev.assay.lower.call;

import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether an optional holds a value, and which. */
record OnlyElement(Term isPresent, Term value) {

  /** Empty if the holder is no optional. */
  static Optional<OnlyElement> of(Body body, @Nullable Value holder) {
    if (holder == null) {
      return Optional.empty();
    }
    return body.contracts
        .containers()
        .pipelines()
        .only(holder.java())
        .map(
            getter -> {
              Term guard =
                  Terms.and(
                      body.contracts.signature(getter).requires().stream()
                          .map(Clause::condition)
                          .toList());
              return new OnlyElement(
                  body.code.let(
                      Traversal.substitute(guard, Map.of(Vocabulary.THIS, holder.term()))),
                  body.code.let(body.vocabulary.call(getter, List.of(holder.term()))));
            });
  }
}
