package dev.assay.lower.stmt;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ContentTypes;
import dev.assay.lower.body.ElementTypes;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Locals;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.ConstantTables;
import dev.assay.summary.alias.LocalCollections;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Declares locals and parameters, and works out the types of those that have none written. */
public record LocalDeclarations(
    Body body, Writes writes, ConstantTables tables, LocalCollections collections) {

  void local(TreeSite site) {
    VariableTree tree = (VariableTree) site.tree();
    VariableElement element = Nodes.variable(tree);
    RefinedType written = written(site);
    if (tree.getInitializer() == null) {
      Variable variable = body.vocabulary.local(element);
      body.locals.declare(
          element, new Locals.Local(variable, true, written, readOnlyDepth(element)));
      return;
    }
    RefinedType expected = written.hasRefinedParts() ? written : wantedByUses(element, written);
    TreeSite initialiser = site.at(tree.getInitializer());
    bind(site, body.expressions.lower(initialiser, expected), initialiser, expected);
  }

  /** Declares a variable that Java gives a value: of a loop, a pattern, a handler or a lambda. */
  void bind(TreeSite site, Value value) {
    bind(site, value, site, written(site));
  }

  private RefinedType written(TreeSite variable) {
    return body.onSelf(body.contracts.typeAt(variable.path()));
  }

  // [Let]  e : S,  S <: T  ==>  T x = e declares x : T. Unwritten parts of T are inferred.
  private void bind(TreeSite site, Value given, TreeSite source, RefinedType expected) {
    VariableElement element = Nodes.variable(site.tree());
    RefinedType written = written(site);
    Value value = body.flows.convert(given, element.asType());
    boolean isAssignable = body.sources.around(element).isAssigned(element);
    RefinedType type = written;
    int depth = 0;
    ElementTypes elements = new ElementTypes(body);
    boolean isFilledLater =
        !isAssignable
            && !written.hasRefinedParts()
            && elements.mayFill(source, value, expected)
            && (!value.type().hasRefinedParts() || writes.level(element) <= value.readOnlyDepth());
    if (isFilledLater) {
      type = expected.withRefinements(written.refinements());
      elements.beginFilling(body.vocabulary.local(element), value);
    } else if (!written.hasRefinedParts()
        && (value.type().hasRefinedParts() || body.shapes.carries(value.type()))) {
      int level = writes.level(element);
      if (isAssignable) {
        depth = readOnlyDepth(element);
      } else if (expected.hasRefinedParts() && level <= value.readOnlyDepth()) {
        type = expected.withRefinements(written.refinements());
      } else {
        type = inherited(element, value, level).withRefinements(written.refinements());
        depth = Math.min(value.readOnlyDepth(), level - 1);
      }
    } else if (!isAssignable && !written.hasRefinedParts() && expected.hasRefinedParts()) {
      type =
          writes.level(element) == Writes.NEVER
              ? written
              : expected.withRefinements(written.refinements());
    }
    Flows.Place place = Flows.Place.variable(Key.ASSIGNMENT, source, element);
    if (!isFilledLater) {
      body.flows.checkInside(isAssignable ? value.readOnlyTo(depth) : value, type, place);
    }
    body.flows.checkOwn(value, type, place);
    Term stored = body.flows.stored(value, type).term();
    Variable variable = body.vocabulary.local(element);
    body.code.emit(
        isAssignable
            ? new Statement.Assign(variable, stored)
            : new Statement.Let(variable, stored));
    body.code.emit(new Statement.Declared(variable, site));
    if (!isAssignable) {
      body.locals.nulls.copy(value.term(), variable);
      body.locals.exactClasses.compute(
          variable, (key, old) -> body.locals.exactClasses.get(value.term()));
    }
    if (!isAssignable && !type.hasRefinedParts() && infersContents(element, source)) {
      type =
          contents(variable, Shapes.plain(element.asType()), value, source)
              .withRefinements(written.refinements());
      depth = 1;
    }
    body.locals.declare(element, new Locals.Local(variable, isAssignable, type, depth));
  }

  /** A body that is run in place of a call has no clauses of its own. */
  private boolean infersContents(VariableElement element, TreeSite initialiser) {
    if (body.mode == Body.Mode.DEFINE
        || !new ContentTypes(body).isWorthInferring(element.asType())) {
      return false;
    }
    Optional<Set<Tree>> puts = collections.puts(element, initialiser.tree());
    puts.ifPresent(body.locals.puts::addAll);
    return puts.isPresent();
  }

  // [Collect]  xs = new C<>(..) gets values only by [Put]  ==>  xs : C<{v | holds(xs, v)}>
  private RefinedType contents(Variable local, RefinedType plain, Value made, TreeSite creation) {
    ContentTypes contents = new ContentTypes(body);
    RefinedType type = contents.begin(local, plain);
    if (Nodes.method(creation.tree()).getParameters().stream()
        .anyMatch(each -> collections.mayHoldValues(each.asType()))) {
      TypeElement declared = Objects.requireNonNull(Nodes.classOf(plain.java()));
      Map<Element, RefinedType> copied = body.shapes.argumentsAs(made.type(), declared);
      for (int i = 0; i < type.parts().size(); i++) {
        RefinedType first = copied.getOrDefault(declared.getTypeParameters().get(i), Shapes.TOP);
        contents.putAny(type.parts().get(i), Shapes.upper(first).refinements());
      }
    }
    return type;
  }

  private int readOnlyDepth(VariableElement element) {
    return writes.isInert(element.asType()) ? 0 : writes.level(element) - 1;
  }

  /** The initialiser's type, less what is only true until the variable's contents are written. */
  private RefinedType inherited(VariableElement element, Value value, int level) {
    boolean isNeeded =
        level <= value.readOnlyDepth()
            && demands(element).stream().anyMatch(each -> each.type().hasRefinedParts())
            && body.sources.around(element).uses(element).stream()
                .noneMatch(use -> use.getParentPath().getLeaf() instanceof ReturnTree);
    return isNeeded
        ? Inferred.pin(value.type())
        : Shapes.eraseLevels(value.type(), level, value.readOnlyDepth());
  }

  /** A type that the variable will be passed or returned as, so that it may as well have it. */
  private RefinedType wantedByUses(VariableElement element, RefinedType written) {
    if (RefinedType.partsOf(element.asType()).isEmpty()
        || body.sources.around(element).isAssigned(element)) {
      return written;
    }
    for (Demand demand : demands(element)) {
      RefinedType target = demand.type();
      if (target.hasRefinedParts() && isStatableHere(target)) {
        RefinedType own = body.shapes.narrow(tracedTo(demand.place(), target), element.asType());
        List<RefinedType> parts = Shapes.parts(own).stream().map(Shapes::lower).toList();
        if (parts.size() == RefinedType.partsOf(element.asType()).size()) {
          return new RefinedType(element.asType(), written.refinements(), parts);
        }
      }
    }
    return written;
  }

  @SuppressWarnings("ReferenceEquality") // Only the result's own type counts, not an equal one.
  private boolean isStatableHere(RefinedType type) {
    boolean isOwnResult = body.exit != null && body.exit.type() == type;
    return isOwnResult || Flows.variablesInside(type).isEmpty();
  }

  /** A type that a use of a variable needs. */
  private record Demand(RefinedType type, Flows.Place place) {}

  private List<Demand> demands(VariableElement element) {
    List<Demand> demands = new ArrayList<>();
    for (TreePath use : body.sources.around(element).uses(element)) {
      Tree parent = use.getParentPath().getLeaf();
      ExecutableElement callee = Nodes.callee(parent);
      int index = Nodes.arguments(parent).indexOf(use.getLeaf());
      TreeSite site = new TreeSite(use);
      if (parent instanceof ReturnTree && body.exit != null) {
        demands.add(
            new Demand(
                body.exit.type(), new Flows.Place(Key.RETURN, site, "this value", "the result")));
      } else if (callee != null
          && index >= 0
          && index < callee.getParameters().size()
          && !callee.isVarArgs()) {
        Signature.Slot slot = body.contracts.signature(callee).parameters().get(index);
        String owner = "the parameter " + slot.variable();
        demands.add(
            new Demand(slot.type(), new Flows.Place(Key.ARGUMENT, site, "this argument", owner)));
      } else if (parent instanceof AssignmentTree store
          && store.getExpression().equals(use.getLeaf())
          && Nodes.element(store.getVariable()) instanceof VariableElement field
          && field.getKind() == ElementKind.FIELD) {
        demands.add(
            new Demand(
                body.contracts.fieldType(field),
                Flows.Place.variable(Key.ASSIGNMENT, site, field)));
      }
    }
    return demands;
  }

  /** The same type with subjects of its own, by which a failure is traced to the use. */
  private RefinedType tracedTo(Flows.Place use, RefinedType type) {
    List<Refinement> refinements = new ArrayList<>();
    for (Refinement each : type.refinements()) {
      Variable subject = each.subject().copy();
      body.locals.demands.put(subject, use);
      refinements.add(new Refinement(subject, each.of(subject), each.text(), each.message()));
    }
    return new RefinedType(
        type.java(), refinements, type.parts().stream().map(part -> tracedTo(use, part)).toList());
  }

  /** A contract speaks of a parameter's entry value, so the body assigns to a copy. */
  void parameter(VariableElement element, Variable entry, RefinedType type) {
    boolean isAssignable = body.sources.around(element).isAssigned(element);
    Variable variable = isAssignable ? entry.copy() : entry;
    if (isAssignable) {
      body.code.emit(new Statement.Assign(variable, entry));
    }
    body.locals.holders.put(body.vocabulary.local(element), variable);
    RefinedType table = type.hasRefinedParts() ? null : tables.contents(element);
    body.locals.declare(
        element,
        table != null
            ? new Locals.Local(variable, isAssignable, table, Writes.NEVER)
            : new Locals.Local(variable, isAssignable, type.withRefinements(List.of()), 0));
  }
}
