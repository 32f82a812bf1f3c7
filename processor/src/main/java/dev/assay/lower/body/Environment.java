package dev.assay.lower.body;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Half;
import dev.assay.finding.Key;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What lowering needs to ask of the stages around it. */
public interface Environment {
  boolean checksSafety(TreePath path);

  /** Whether every call is checked against the stubs' guards, and not only some. */
  boolean checksSafetyEverywhere();

  boolean isSuppressed(Key key, TreePath path);

  /** The halves of a range check that are suppressed here. */
  Set<Half> suppressedHalves(Key key, TreePath path);

  /** Whether calls to a method are to be recorded, to see if they supply a failing value. */
  boolean watchesCallsTo(ExecutableElement method);

  /** What initialisation has established of a field, as far as the reader may assume it. */
  Term finalFieldFacts(VariableElement field, Element reader, Doubts doubts);

  /** What another top-level class knows of a method's result, over the variables of its routine. */
  Term resultBounds(ExecutableElement method);

  /** The final fields that the methods of a class may read before they are set. */
  Set<Symbol> finalFieldsReadEarly(TypeElement type);

  /** Why a method that is not declared total is not, or nothing if it is found to be. */
  Optional<String> whyNotTotal(ExecutableElement method);

  /** Whether other classes may take a method to be total though it is not declared so. */
  boolean isInferredTotal(ExecutableElement method);

  /** The variable whose value this tree has, if an editor asks what is known of it there. */
  @Nullable String probedName(Tree tree);

  /** Whether proofs take it that no arithmetic wraps. */
  boolean ignoresOverflow();

  /** Whether all that is wrong with a callee is a recursion that is reported in its caller. */
  boolean sharesRecursion(ExecutableElement caller, ExecutableElement callee);
}
