package dev.assay.lower.object;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;

/** Class declarations, including local and anonymous ones. */
public record Classes(
    Body body, Packing packing, Initialisation initialisation, PureDispatch dispatch) {

  /** A class's overrides and static initialisers. */
  public void lowerDeclaration(TreeSite type) {
    new OverrideRules(body, dispatch, type).lower();
    packing.owned().checkCloneable(type);
    initialisation.lowerStatics(type);
  }

  /** Checks a local or anonymous class where it stands, so that it knows what it captures. */
  public void lowerLocal(TreeSite type) {
    packing.releaseCaptured(type);
    if (body.mode == Body.Mode.VERIFY) {
      lowerMembers(type, Nodes.isInner(Nodes.declaredClass(type.tree())));
    }
  }

  private void lowerMembers(TreeSite type, boolean isInner) {
    body.later(
        () -> body.forMember(Nodes.declaredClass(type.tree()), type).statements.lowerClass(type));
    for (Tree member : ((ClassTree) type.tree()).getMembers()) {
      if (member instanceof MethodTree method && method.getBody() != null) {
        body.later(() -> lowerMethod(type.at(method), isInner));
      } else if (member instanceof ClassTree) {
        lowerMembers(type.at(member), false);
      }
    }
  }

  private void lowerMethod(TreeSite site, boolean isInner) {
    Body method = body.forMember(Nodes.method(site.tree()), site);
    for (VariableTree parameter : ((MethodTree) site.tree()).getParameters()) {
      body.code.emit(new Statement.Choose(body.vocabulary.local(Nodes.variable(parameter)), null));
    }
    if (!Nodes.isConstructor(method.owner)) {
      body.code.emit(new Statement.Choose(method.self, null));
      if (isInner) {
        body.code.assume(Terms.same(body.vocabulary.outer(method.type, method.self), body.self));
      }
    }
    method.statements.lower(site);
  }
}
