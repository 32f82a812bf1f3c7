package dev.assay.lower.body;

import com.sun.source.tree.Tree;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The local variables of a body and of the bodies nested in it. */
public final class Locals {
  private final Map<Element, Local> all = new HashMap<>();
  private final List<VariableElement> inScope = new ArrayList<>();

  private boolean hasMissedAny;

  /** For the subject of each refinement that a local has taken from a use of it, that use. */
  public final Map<Variable, Flows.Place> demands = new HashMap<>();

  /** For each call in a chain of assertions, the value that the chain is about. */
  public final Map<Tree, Value> inspected = new HashMap<>();

  /** The value of each expression, by which messages call it what the user does. */
  public final Map<Tree, Term> values = new HashMap<>();

  /** For each parameter, the variable that has its value in the body. */
  public final Map<Variable, Variable> holders = new HashMap<>();

  /** For each local array that gets to its type by being filled, what its elements start as. */
  final Map<Term, List<Refinement>> unfilled = new HashMap<>();

  public final NullLengths nulls = new NullLengths();

  /** The class of each object that the code is seen to make. */
  public final Map<Term, TypeElement> exactClasses = new HashMap<>();

  /** The collections whose contents are inferred, and the calls that put values in them. */
  public final Set<Term> collections = new HashSet<>();

  public final Set<Tree> puts = new HashSet<>();

  /** The types for which some value is tested, or of which one is made. */
  public final Set<TypeMirror> testedTypes = new LinkedHashSet<>();

  /**
   * A local or a parameter.
   *
   * @param type its own refinements are those that each assignment must meet
   * @param readOnlyDepth as in {@link Value}
   */
  public record Local(
      Variable variable, boolean isAssignable, RefinedType type, int readOnlyDepth) {}

  public void declare(VariableElement element, Local local) {
    all.put(element, local);
    inScope.add(element);
  }

  public @Nullable Local get(Element element) {
    return all.get(element);
  }

  /**
   * A variable that is read or written. A method of a local class that is lowered on its own has
   * those that it captures as inputs.
   */
  public Local use(VariableElement element, Variable input) {
    Local local = all.get(element);
    hasMissedAny |= local == null;
    return local != null ? local : new Local(input, false, Shapes.plain(element.asType()), 0);
  }

  public boolean hasMissedAny() {
    return hasMissedAny;
  }

  public void scoped(Runnable action) {
    int mark = inScope.size();
    action.run();
    inScope.subList(mark, inScope.size()).clear();
  }

  public List<VariableElement> inScope() {
    return List.copyOf(inScope);
  }
}
