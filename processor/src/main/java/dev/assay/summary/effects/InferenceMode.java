package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.TreePaths;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** What an inference is for, which decides whose bodies it may read. */
enum InferenceMode {
  /**
   * Checking bounds. Any body in the compilation counts, but a written bound stands for its body.
   */
  EFFECTS,

  /**
   * Checking a bound that allows unknown code. Another file's unannotated code counts as unknown
   * even when its source is at hand, since otherwise only a full build would find its effects.
   */
  EFFECTS_WITHIN_FILE,

  /**
   * Keeping facts across calls. The caller's own top-level class counts, and those bodies of other
   * classes for which no bound stands.
   */
  FOOTPRINTS;

  boolean mayRead(Element declaration, TreePath site, Contracts contracts) {
    return switch (this) {
      case EFFECTS -> true;
      case EFFECTS_WITHIN_FILE -> TreePaths.sharesFile(declaration, site);
      case FOOTPRINTS ->
          TreePaths.sharesTopLevel(declaration, site)
              || (declaration instanceof ExecutableElement method && contracts.showsBody(method));
    };
  }
}
