package dev.assay.lower;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.ClassRules;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The making of an object or the initialisation of a class: defaults, initialisers, and the end.
 */
final class Initialisation {
  private final Body body;
  private final TreePath type;
  private final boolean isStatic;
  private final Set<Symbol> finalFields = new HashSet<>();
  private final Set<Symbol> unassigned = new HashSet<>();
  private final List<Runnable> deferred = new ArrayList<>();

  private Initialisation(Body body, TreePath type, boolean isStatic) {
    this.body = body;
    this.type = type;
    this.isStatic = isStatic;
  }

  /** Starts a constructor. One that hands over to another gets its object ready-made. */
  static Initialisation ofObject(Body body, TreeSite constructor) {
    Initialisation start = new Initialisation(body, constructor.path().getParentPath(), false);
    body.code.emit(new Statement.Allocate(body.self, null));
    boolean handsOver =
        ((MethodTree) constructor.tree())
            .getBody().getStatements().stream()
                .anyMatch(
                    statement ->
                        statement instanceof ExpressionStatementTree step
                            && step.getExpression() instanceof MethodInvocationTree call
                            && Nodes.isNamed(call.getMethodSelect(), "this"));
    if (!handsOver) {
      start.begin(body.self);
    }
    return start;
  }

  static void lowerStatics(Body body, TreeSite type) {
    Initialisation start = new Initialisation(body, type.path(), true);
    body.initialisation = start;
    start.begin(ClassRules.STATICS);
    start.runInitialisers();
    start.finish(type);
    body.code.emit(Statement.Pack.atExit(type));
    body.initialisation = null;
  }

  private void begin(Term object) {
    Vocabulary vocabulary = body.world.vocabulary;
    for (VariableElement field : fields()) {
      if (vocabulary.read(field, object) instanceof Application place) {
        body.code.emit(new Statement.Reset(place));
        if (Nodes.isFinal(field)) {
          finalFields.add(place.symbol());
        }
      }
    }
    unassigned.addAll(finalFields);
    body.code.emit(
        new Statement.Begin(object, body.world.rulebook.rules(body.type, isStatic, body.type)));
  }

  private List<VariableElement> fields() {
    return ElementFilter.fieldsIn(body.type.getEnclosedElements()).stream()
        .filter(field -> Nodes.isStatic(field) == isStatic)
        .toList();
  }

  boolean isStatic() {
    return isStatic;
  }

  Set<Symbol> finalFields() {
    return finalFields;
  }

  void runInitialisers() {
    for (TreePath path : SourceIndex.initialisers(type, isStatic)) {
      TreeSite site = new TreeSite(path);
      boolean checksSafety = body.checksSafety;
      body.checksSafety = body.isTotal || body.world.environment.checksSafety(path);
      if (site.tree() instanceof VariableTree declaration) {
        LValues.Place field = place(Nodes.variable(declaration), site);
        TreeSite value = site.at(declaration.getInitializer());
        field.write(body.expressions.lower(value, field.type()), value);
      } else {
        body.steps.lower(site);
      }
      body.checksSafety = checksSafety;
    }
  }

  private LValues.Place place(VariableElement field, TreeSite site) {
    return new FieldPlace(
        body, field, isStatic ? null : Value.of(body.self, body.type.asType()), site);
  }

  void assigned(VariableElement field) {
    unassigned.remove(body.world.vocabulary.field(field));
  }

  /** Whether a refinement inside the type names a final field that has no value yet. */
  boolean awaits(RefinedType type) {
    List<Term> conditions = new ArrayList<>();
    type.parts().forEach(part -> Mentions.addConditions(part, conditions));
    return !Collections.disjoint(Mentions.symbols(conditions), unassigned);
  }

  void atEnd(Runnable check) {
    deferred.add(check);
  }

  /** A record's compact or implicit constructor ends by storing its parameters. */
  void finish(TreeSite site) {
    if (body.owner instanceof com.sun.tools.javac.code.Symbol.MethodSymbol constructor
        && body.type.getKind() == ElementKind.RECORD
        && (constructor.flags() & (Flags.COMPACT_RECORD_CONSTRUCTOR | Flags.GENERATEDCONSTR))
            != 0) {
      List<VariableElement> fields = fields();
      for (int i = 0; i < fields.size(); i++) {
        place(fields.get(i), site)
            .write(body.places.local(constructor.getParameters().get(i)).read(), site);
      }
    }
    deferred.forEach(Runnable::run);
  }
}
