package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.assay.java.GeneratedCode;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;

/** A method or constructor that unchecked code can call, with the class that declares it. */
record EntryPoint(JCClassDecl owner, JCMethodDecl tree) {
  MethodSymbol method() {
    return tree.sym;
  }

  /** Whether a processor wrote it. */
  boolean isGenerated() {
    return GeneratedCode.isInserted(tree) || GeneratedCode.isInGeneratedFile(tree.sym);
  }

  /** What messages call it. */
  String name() {
    String type = owner.sym.name.isEmpty() ? shortBinaryName() : owner.sym.name.toString();
    return Nodes.isConstructor(tree.sym) ? "new " + type : type + "." + tree.name;
  }

  private String shortBinaryName() {
    String binary = JavaTypes.binaryName(owner.sym);
    return binary.substring(binary.lastIndexOf('.') + 1);
  }

  /** Puts statements before all that the body does, the call of another constructor included. */
  void prepend(JCStatement checks) {
    com.sun.tools.javac.util.List<JCStatement> body = tree.body.stats;
    Name called = body.isEmpty() ? null : TreeInfo.calledMethodName(body.head);
    tree.body.stats =
        called != null && (called.contentEquals("super") || called.contentEquals("this"))
            ? body.tail.prepend(
                new CheckedConstructorCall(checks, (JCExpressionStatement) body.head))
            : body.prepend(checks);
  }
}
