package dev.assay.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * What a class declaration asks for apart from its methods' bodies, and classes declared in code.
 */
final class Classes {
  private Classes() {}

  /** A class's overrides and static initialisers. */
  static void lowerDeclaration(Body body, TreeSite type) {
    new OverrideRules(body, type).lower();
    resetTransients(body);
    Initialisation.lowerStatics(body, type);
  }

  /** Deserialisation leaves a transient field at its default, which inferred bounds must allow. */
  private static void resetTransients(Body body) {
    List<Symbol> inferable = body.world.rulebook.rules(body.type, false, body.type).inferable();
    for (VariableElement field : ElementFilter.fieldsIn(body.type.getEnclosedElements())) {
      if (field.getModifiers().contains(Modifier.TRANSIENT)
          && inferable.contains(body.world.vocabulary.field(field))) {
        Symbol symbol = body.world.vocabulary.field(field);
        body.code.aside(
            () -> {
              Term object = body.code.choose(Domain.REFERENCE, null);
              body.code.assume(Terms.nonNull(object));
              Application place = (Application) Terms.apply(symbol, object);
              body.code.emit(new Statement.Write(place, Terms.defaultValue(symbol.domain())));
            });
      }
    }
  }

  /** Checks a local or anonymous class where it stands, so that it knows what it captures. */
  static void lowerLocal(Body outer, TreeSite type) {
    Functions.releaseCaptured(outer, type);
    if (outer.purpose == LoweringMode.VERIFY) {
      lowerMembers(outer, type, Nodes.isInner(Nodes.declaredClass(type.tree())));
    }
  }

  private static void lowerMembers(Body outer, TreeSite type, boolean isInOuter) {
    TypeElement element = Nodes.declaredClass(type.tree());
    outer.later(() -> lowerDeclaration(outer.forMember(element, type), type));
    for (Tree member : ((ClassTree) type.tree()).getMembers()) {
      TreeSite site = type.at(member);
      if (member instanceof MethodTree method && method.getBody() != null) {
        Body body = outer.forMember(Nodes.method(method), site);
        outer.later(
            () -> {
              method
                  .getParameters()
                  .forEach(
                      each ->
                          body.code.emit(
                              new Statement.Choose(
                                  body.world.vocabulary.local(Nodes.variable(each)), null)));
              if (!Nodes.isConstructor(body.owner)) {
                body.code.emit(new Statement.Choose(body.self, null));
                if (isInOuter) {
                  body.code.assume(
                      Terms.same(body.world.vocabulary.outer(element, body.self), outer.self));
                }
              }
              new Methods(body, site).lower();
            });
      } else if (member instanceof ClassTree) {
        lowerMembers(outer, site, false);
      }
    }
  }
}
