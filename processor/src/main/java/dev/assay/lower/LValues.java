package dev.assay.lower;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Variables, fields and array elements, as things that can be read and written. */
final class LValues {
  private final Body body;

  /** A place whose receiver and index have been evaluated. */
  interface Place {
    /** What a value must satisfy to be written. */
    RefinedType type();

    Value read();

    /** Writes a value, and gives it as the assignment's own. */
    Value write(Value value, TreeSite source);
  }

  LValues(Body body) {
    this.body = body;
  }

  Place locate(TreeSite site) {
    Tree tree = site.tree();
    if (tree instanceof ParenthesizedTree group) {
      return locate(site.at(group.getExpression()));
    } else if (tree instanceof ArrayAccessTree access) {
      Value array = body.expressions.lower(site.at(access.getExpression()));
      return new ArrayElement(
          body, array, body.expressions.integer(site.at(access.getIndex())), site);
    }
    VariableElement variable = Nodes.variable(tree);
    if (!variable.getKind().isField()) {
      return new LocalPlace(variable);
    }
    Value receiver =
        tree instanceof MemberSelectTree select ? qualifier(site.at(select.getExpression())) : null;
    if (Nodes.isStatic(variable)) {
      return new FieldPlace(body, variable, null, site);
    }
    return new FieldPlace(
        body, variable, receiver != null ? receiver : body.receiverOf(variable), site);
  }

  Place local(VariableElement variable) {
    return new LocalPlace(variable);
  }

  /** The value before a dot; null if a type or a package stands there. */
  @Nullable Value qualifier(TreeSite site) {
    Tree tree = Nodes.bare(site.tree());
    Element named =
        tree instanceof MethodInvocationTree || tree instanceof NewClassTree
            ? null
            : Nodes.element(tree);
    boolean isType =
        (named != null
                && !(named instanceof VariableElement)
                && !(tree instanceof MemberReferenceTree))
            || tree instanceof ArrayTypeTree
            || tree instanceof AnnotatedTypeTree;
    return isType ? null : body.expressions.lower(site);
  }

  private final class LocalPlace implements Place {
    private final VariableElement element;
    private final Locals.Local local;

    LocalPlace(VariableElement element) {
      this.element = element;
      this.local = body.locals.use(element, body.world.vocabulary.local(element));
    }

    @Override
    public RefinedType type() {
      return local.type();
    }

    @Override
    public Value read() {
      Object constant = element.getConstantValue();
      Term term = constant != null ? Terms.constant(constant) : local.variable();
      if (local.isAssignable()) {
        term = body.code.let(term);
        Terms.conjuncts(Shapes.holds(local.type().refinements(), term)).stream()
            .filter(Flows::isStable)
            .forEach(body.code::assume);
      }
      RefinedType inside = local.type().withRefinements(List.of());
      return new Value(
          term, element.asType(), inside, local.isAssignable() ? 0 : local.free(), null);
    }

    @Override
    public Value write(Value given, TreeSite source) {
      Flows.Place place = Flows.Place.variable(Key.ASSIGNMENT, source, element);
      int free = local.type().hasRefinedParts() ? 0 : local.free();
      Value value = body.flows.assign(given.withFree(free), element.asType(), local.type(), place);
      body.code.emit(new Statement.Assign(local.variable(), value.term()));
      return Value.of(
          value.term(),
          element.asType(),
          free > 0 ? Inferred.erase(given.type()) : local.type(),
          0);
    }
  }
}
