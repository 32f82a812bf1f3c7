package dev.assay.runtime;

import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeTranslator;

/**
 * A {@code super(...)} or {@code this(...)} with checks before it. The JVM allows that, but until
 * Java 22 javac looks for the call in a constructor's first statement. So this is that statement,
 * and shows the checks to each of javac's passes just before the call.
 */
final class CheckedConstructorCall extends JCExpressionStatement {
  private JCStatement checks;

  CheckedConstructorCall(JCStatement checks, JCExpressionStatement call) {
    super(call.expr);
    this.checks = checks;
    this.pos = call.pos;
  }

  @Override
  public void accept(Visitor visitor) {
    if (visitor instanceof TreeTranslator translator) {
      checks = translator.translate(checks);
    } else {
      checks.accept(visitor);
    }
    super.accept(visitor);
  }
}
