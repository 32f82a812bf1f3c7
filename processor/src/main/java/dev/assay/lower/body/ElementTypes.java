package dev.assay.lower.body;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Links element types with facts about all elements. A type gives such a fact at any time. A fact
 * gives the type only to a new array, for which no other code can have a weaker one.
 */
public record ElementTypes(Body body) {
  /** Before a quantified condition is checked, states what the types in scope say of elements. */
  public void recallFor(Term condition) {
    if (!Quantifier.occursIn(condition)) {
      return;
    }
    for (VariableElement element : body.locals.inScope()) {
      Locals.Local local = Objects.requireNonNull(body.locals.get(element));
      if (hasValue(element, local)) {
        recall(local.variable(), Inferred.erase(local.type()));
      }
    }
    for (VariableElement field : ElementFilter.fieldsIn(body.type.getEnclosedElements())) {
      if (body.construction == null && (Nodes.isStatic(field) || !Nodes.isStatic(body.owner))) {
        recall(
            body.vocabulary.read(field, body.self), body.onSelf(body.contracts.fieldType(field)));
      }
    }
  }

  /** A variable that some path has not set may stand for what another path gave it. */
  private boolean hasValue(VariableElement element, Locals.Local local) {
    TreePath declaration = body.sources.declaration(element);
    return element.getKind() == ElementKind.PARAMETER
        || (!local.isAssignable()
            && declaration != null
            && declaration.getParentPath().getLeaf() instanceof BlockTree);
  }

  /** A type says nothing of null's elements, so null counts as empty, as in {@link NullLengths}. */
  Term unlessNull(Term condition) {
    if (!Quantifier.occursIn(condition)) {
      return condition;
    }
    List<Term> parts = new ArrayList<>(Terms.conjuncts(condition));
    for (VariableElement element : body.locals.inScope()) {
      Locals.Local local = Objects.requireNonNull(body.locals.get(element));
      Term length = Terms.arrayLength(local.variable());
      if (Inferred.erase(local.type()).hasRefinedParts()) {
        parts.replaceAll(
            part ->
                Terms.is(part, Op.FORALL) && part.arguments().get(2).equals(length)
                    ? Terms.or(Terms.isNull(local.variable()), part)
                    : part);
      }
    }
    return Terms.and(parts);
  }

  /** States what one value's type says of its elements. */
  void recall(Term holder, RefinedType type) {
    if (type.hasRefinedParts()
        && type.parts().size() == 1
        && (type.java().getKind() == TypeKind.ARRAY
            || Platform.isJdk(Objects.requireNonNullElse(Nodes.classOf(type.java()), body.type)))) {
      IndexedValues.of(body, holder, type.java())
          .map(values -> values.all(each -> holds(holder, Shapes.upper(type.parts().get(0)), each)))
          .ifPresent(all -> body.code.assume(Terms.or(Terms.isNull(holder), all)));
    }
  }

  public boolean isUnfilled(Term array) {
    return body.locals.unfilled.containsKey(array);
  }

  /** What an element type says of a value that was read from the holder. */
  public Term holds(Term holder, RefinedType element, Term value) {
    Term typed = Shapes.holds(body.shapes.bounded(element).refinements(), value);
    List<Refinement> initial = body.locals.unfilled.get(holder);
    return initial == null ? typed : Terms.or(typed, Shapes.holds(initial, value));
  }

  /** Whether an expression makes an array that nothing else holds, and the type can be proved. */
  boolean canTake(Tree expression, Value made, RefinedType target) {
    Tree tree = Nodes.bare(expression);
    boolean isNew =
        tree instanceof NewArrayTree creation
            ? creation.getDimensions().size() == 1
            : tree instanceof MethodInvocationTree call && givesNewArray(Nodes.method(call));
    return isNew
        && made.java().getKind() == TypeKind.ARRAY
        && target.java().getKind() == TypeKind.ARRAY
        && target.hasRefinedParts()
        && !target.parts().get(0).hasRefinedParts()
        && !body.shapes.carries(target.parts().get(0))
        && !body.shapes.carries(Shapes.plain(made.java()))
        && !Inferred.erase(made.type()).hasRefinedParts();
  }

  private boolean givesNewArray(ExecutableElement method) {
    return Nodes.isArrayClass(Nodes.owner(method))
        || (body.contracts.returnsFresh(method) && !body.contracts.sharing().mayView(method));
  }

  // [Fill]  a = new T[n],  each a[i] = e has e : P,  |- forall i. P(a[i]) where a is handed on
  //         ==>  a : P[] from there
  /** Whether a local that starts with this value may get to its type by being filled. */
  public boolean mayFill(TreeSite initialiser, Value made, RefinedType wanted) {
    if (!canTake(initialiser.tree(), made, wanted)) {
      return false;
    }
    RefinedType element = wanted.parts().get(0);
    Term blank = Terms.defaultValue(body.domain(element.java()));
    return !(Nodes.bare(initialiser.tree()) instanceof NewArrayTree
        && Shapes.holds(element.refinements(), blank).equals(Terms.TRUE));
  }

  /** Notes that a local's elements have its type only once they are written. */
  public void beginFilling(Variable local, Value made) {
    body.locals.unfilled.put(local, Shapes.parts(made.type()).get(0).refinements());
  }

  /**
   * The value of a local at one of its uses, which must find it filled if it relies on the type.
   */
  public Value use(Value array, TreeSite site, Writes writes) {
    List<Refinement> initial = body.locals.unfilled.get(array.term());
    Tree parent = site.path().getParentPath().getLeaf();
    if (initial == null
        || parent instanceof ArrayAccessTree
        || parent instanceof EnhancedForLoopTree
        || (parent instanceof MemberSelectTree && Nodes.isNamed(parent, "length"))) {
      return array;
    }
    ExecutableElement callee = Nodes.callee(parent);
    int index = Nodes.arguments(parent).indexOf(site.tree());
    if (callee != null && index >= 0 && !callee.isVarArgs()) {
      if (isFilledBy(callee, index)) {
        return array;
      } else if (writes.level(callee, index, body.type) > 1
          && !body.contracts.signature(callee).parameters().get(index).type().hasRefinedParts()
          && callee.getTypeParameters().isEmpty()) {
        return Value.of(array.term(), array.java());
      }
    }
    body.flows.checkFilled(array, initial, site);
    return array;
  }

  /** Whether a library's method only stores in the argument, and what it stores is checked. */
  private boolean isFilledBy(ExecutableElement method, int index) {
    return body.contracts.sharing().stored(method).isPresent()
        && body.contracts
            .effects(method)
            .map(DeclaredEffects::modifies)
            .filter(List.of(index)::equals)
            .isPresent();
  }

  /** That each element which the array has now meets the refinement. */
  Term allMeet(Value array, Refinement wanted) {
    return Terms.or(
        Terms.isNull(array.term()),
        IndexedValues.of(body, array.term(), array.java()).orElseThrow().all(wanted::of));
  }
}
