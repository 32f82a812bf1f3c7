package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Origin;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A receiver or an argument.
 *
 * @param expression how the source writes it, if it does
 * @param origin where it comes from, if that is not to be read from the expression
 */
public record Operand(TypeMirror type, @Nullable TreePath expression, @Nullable Origin origin) {
  static Operand of(TreePath expression) {
    return new Operand(TreePaths.type(expression), expression, null);
  }

  static Operand unwritten(TypeMirror type, Origin origin) {
    return new Operand(type, null, origin);
  }

  /** Any object of the type. */
  public static Operand unknown(TypeMirror type) {
    return unwritten(type, Origin.SHARED);
  }

  Operand from(Origin newOrigin) {
    return new Operand(type, expression, newOrigin);
  }
}
