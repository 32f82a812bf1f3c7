package dev.assay.summary.effects;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Step;
import dev.assay.summary.model.Summary;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What dispatch may see of a class or object that is being initialised. Classes are lowered one
 * after another, so only the latest search of each kind is kept.
 */
final class EarlyReach {
  private final DispatchReach reach;
  private final Function<TreePath, Summary> summaries;
  private @Nullable Latest<Symbol> reads;
  private @Nullable Latest<ExecutableElement> overrides;

  private record Latest<T>(Object subject, DispatchReach.Search<T> search) {}

  EarlyReach(EffectInference inference, Function<TreePath, Summary> summaries) {
    this.reach = new DispatchReach(inference);
    this.summaries = summaries;
  }

  /** Which of {@code statics}, the fields of the site's class, dispatched code may read. */
  Set<Symbol> reads(List<Step> steps, TreePath site, Set<Symbol> statics) {
    if (reads == null || !reads.subject.equals(statics)) {
      reads =
          new Latest<>(
              statics,
              reach.from(
                  site, code -> statics.stream().filter(summaries.apply(code)::mayRead).toList()));
    }
    return reads.search.reachedBy(steps);
  }

  /** The methods of {@code type}, in the site's file, that the steps may run by dispatch. */
  Set<ExecutableElement> overrides(List<Step> steps, TreePath site, TypeElement type) {
    if (overrides == null || !overrides.subject.equals(type)) {
      overrides =
          new Latest<>(
              type,
              reach.from(
                  site,
                  code ->
                      code.getLeaf() instanceof MethodTree method
                              && Nodes.owner(Nodes.method(method)).equals(type)
                          ? List.of(Nodes.method(method))
                          : List.of()));
    }
    return overrides.search.reachedBy(steps);
  }
}
