package dev.assay.lower;

import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The call that a method reference makes. */
final class References {
  private final Body body;
  private final TreeSite site;

  References(Body body, TreeSite site) {
    this.body = body;
    this.site = site;
  }

  Value call(@Nullable Value bound, List<Value> parameters, RefinedType expected) {
    JCTree.JCMemberReference tree = (JCTree.JCMemberReference) site.tree();
    TypeMirror qualifier = Nodes.type(tree.getQualifierExpression());
    if (tree.kind == JCTree.JCMemberReference.ReferenceKind.ARRAY_CTOR) {
      Term length =
          body.flows
              .convert(parameters.get(0), body.world.types.getPrimitiveType(TypeKind.INT))
              .term();
      NewArrays arrays = new NewArrays(body);
      arrays.checkSize(length, site);
      return arrays.sized(List.of(length), (ArrayType) qualifier, site);
    }
    ExecutableElement method = Nodes.method(tree);
    boolean isUnbound = tree.kind.isUnbound() && !Nodes.isConstructor(method);
    TypeMirror declared = Nodes.isConstructor(method) ? qualifier : method.getReturnType();
    boolean isGeneric = declared.getKind() == TypeKind.TYPEVAR && tree.referentType != null;
    Invocation call =
        new Invocation(
            body, method, site, isGeneric ? tree.referentType.getReturnType() : declared);
    call.receiver = isUnbound ? parameters.get(0) : bound;
    call.isSuper = tree.kind == JCTree.JCMemberReference.ReferenceKind.SUPER;
    call.isPacked = tree.varargsElement != null;
    call.expected = expected;
    parameters.stream()
        .skip(isUnbound ? 1 : 0)
        .forEach(value -> call.arguments.add(new Invocation.Argument(site, value)));
    return call.lower();
  }
}
