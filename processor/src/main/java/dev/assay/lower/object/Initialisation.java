package dev.assay.lower.object;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.core.ClassRules;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Construction;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Value;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.effects.MethodRun;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The making of an object or the initialisation of a class. */
public record Initialisation(
    Body body, Fields fields, Packing packing, ClassInvariants invariants) {
  /** Starts a constructor. One that calls {@code this(...)} gets its object ready-made. */
  public void beginConstructor(TreeSite constructor) {
    MethodTree tree = (MethodTree) constructor.tree();
    Construction construction = new Construction(constructor.path().getParentPath(), false);
    body.construction = construction;
    if (body.mode != Body.Mode.DEFINE) {
      body.code.emit(new Statement.Allocate(body.self, null));
    }
    if (!Nodes.delegates(tree)) {
      begin(construction, body.self);
    }
    if (Records.storesImplicitly(Nodes.method(constructor.tree()))) {
      construction.atEnd(exit -> storeComponents(constructor, exit));
    }
  }

  /** A record's compact or implicit constructor ends by storing its parameters. */
  private void storeComponents(TreeSite constructor, TreeSite exit) {
    List<VariableElement> components = Fields.declaredIn(body.type, false);
    for (int i = 0; i < components.size(); i++) {
      TreeSite parameter = constructor.at(((MethodTree) constructor.tree()).getParameters().get(i));
      own(components.get(i), exit).write(body.expressions.locate(parameter).read(), exit);
    }
  }

  /** What follows {@code super(...)}. */
  public void afterSuper(ExecutableElement superConstructor, TreeSite site) {
    earlyCalls(superConstructor, site);
    runInitialisers(Objects.requireNonNull(body.construction));
  }

  void lowerStatics(TreeSite type) {
    resetTransients();
    Construction construction = new Construction(type.path(), true);
    body.construction = construction;
    begin(construction, ClassRules.STATICS);
    packing.runInitialisers(packing.effects().initialisationOfParents(type.path()), type);
    runInitialisers(construction);
    construction.finish(type);
    body.code.emit(Statement.Pack.atExit(type));
    body.construction = null;
  }

  // [Construct]  fields start at their defaults;  |- their refinements and the invariants at each
  //              exit, and before other code can see them
  //             ==>  constructor or static initialiser ok
  private void begin(Construction construction, Term object) {
    for (VariableElement field : Fields.declaredIn(body.type, construction.isStatic)) {
      if (body.vocabulary.read(field, object) instanceof Application place) {
        body.code.emit(new Statement.Reset(place));
        if (body.contracts.isFinal(field)) {
          construction.addFinalField(place.symbol());
        }
      }
    }
    if (body.mode != Body.Mode.DEFINE) {
      body.code.emit(
          new Statement.Construct(
              object, invariants.rules(body.type, construction.isStatic, body.type)));
    }
  }

  private void runInitialisers(Construction construction) {
    for (TreePath path : TreePaths.initialisers(construction.type, construction.isStatic)) {
      TreeSite site = new TreeSite(path);
      boolean checksSafety = body.checksSafety;
      body.checksSafety = body.isTotal || body.environment.checksSafety(path);
      if (site.tree() instanceof VariableTree declaration) {
        LValue field = own(Nodes.variable(declaration), site);
        TreeSite value = site.at(declaration.getInitializer());
        field.write(body.expressions.lower(value, field.type()), value);
      } else {
        body.statements.lower(site);
      }
      body.checksSafety = checksSafety;
    }
  }

  private LValue own(VariableElement field, TreeSite site) {
    return fields.of(
        field, Nodes.isStatic(field) ? null : Value.of(body.self, body.type.asType()), site);
  }

  /** Exposes the object to each of this class's methods that the constructor is seen to call. */
  private void earlyCalls(ExecutableElement superConstructor, TreeSite site) {
    EffectAnalysis effects = packing.effects();
    Set<ExecutableElement> seen =
        new LinkedHashSet<>(effects.targets(superConstructor, body.type, true));
    boolean leaks =
        body.sources.body(superConstructor) != null
            && effects.summary(superConstructor).leaksReceiver();
    Deque<ExecutableElement> pending = new ArrayDeque<>(seen);
    List<TreePath> inherited = new ArrayList<>();
    while (!pending.isEmpty()) {
      ExecutableElement method = pending.remove();
      if (Nodes.owner(method).equals(body.type)) {
        packing.beforeEarlyCall(method, site);
        continue;
      }
      TreePath code = Objects.requireNonNull(body.sources.body(method));
      inherited.add(code);
      for (MethodRun run : effects.methodsRun(code)) {
        if (run.isOnSelf() || (leaks && mayRunOnSelf(run))) {
          effects.targets(run.method(), body.type, run.isExact()).stream()
              .filter(seen::add)
              .forEach(pending::add);
        }
      }
    }
    if (inherited.stream().anyMatch(effects::sharesReceiver)) {
      // The object may be the receiver of any call that follows, however deep.
      inherited.stream()
          .flatMap(code -> effects.dispatchedBy(code, site.path(), body.type).stream())
          .filter(seen::add)
          .forEach(each -> packing.beforeEarlyCall(each, site));
    }
    if (leaks && overridesReaderOfFields()) {
      // Whoever gets the object may call an override, so inferred bounds must allow the defaults.
      body.code.emit(new Statement.Escape(body.self, Statement.Audience.OWN_CLASS));
    }
  }

  /** Once the object has another name, any call that fits its class may be on it. */
  private boolean mayRunOnSelf(MethodRun run) {
    return !Nodes.isConstructor(run.method())
        && !Nodes.isStatic(run.method())
        && body.java.types().isSubclass(body.type, Nodes.owner(run.method()));
  }

  private boolean overridesReaderOfFields() {
    List<Symbol> own =
        Fields.declaredIn(body.type, false).stream().map(body.vocabulary::field).toList();
    return ElementFilter.methodsIn(body.type.getEnclosedElements()).stream()
        .anyMatch(
            method ->
                !body.java.members().overridden(method).isEmpty()
                    && own.stream().anyMatch(packing.effects().summary(method)::mayRead));
  }

  /** Deserialisation leaves a transient field at its default, which inferred bounds must allow. */
  private void resetTransients() {
    List<Symbol> inferable = invariants.rules(body.type, false, body.type).inferable();
    for (VariableElement field : Fields.declaredIn(body.type, false)) {
      Symbol symbol = body.vocabulary.field(field);
      if (field.getModifiers().contains(Modifier.TRANSIENT) && inferable.contains(symbol)) {
        body.code.aside(
            () -> {
              Term object = body.code.chooseObject();
              Application place = (Application) Terms.apply(symbol, object);
              body.code.emit(new Statement.Write(place, Terms.defaultValue(symbol.domain())));
            });
      }
    }
  }
}
