package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The parts that lower one body. Constructs nest, so each part reaches the others from here. */
public record Parts(Expr expressions, Stmt statements, Call calls) {
  /** Lowers expressions. */
  public interface Expr {
    /** The expected type only guides inference: the caller checks the value. */
    Value lower(TreeSite site, RefinedType expected);

    default Value lower(TreeSite site) {
      return lower(site, Shapes.TOP);
    }

    Term condition(TreeSite site);

    Term integer(TreeSite site);

    LValue locate(TreeSite site);

    /** The value before a dot; null if a type or a package stands there. */
    @Nullable Value qualifier(TreeSite site);
  }

  /** Lowers statements and declarations. */
  public interface Stmt {
    /** A statement, a local or anonymous class, or the method that the body belongs to. */
    void lower(TreeSite site);

    /** The overrides and static initialisers of the class that the body belongs to. */
    void lowerClass(TreeSite type);

    /** Declares a variable that Java gives a value: of a loop, a pattern, a handler or a lambda. */
    void bind(TreeSite variable, Value value);

    Value switchExpression(TreeSite site, RefinedType expected);
  }

  /** Lowers calls and functions. */
  public interface Call {
    /** A method call, a {@code new}, a lambda or a method reference. */
    Value lower(TreeSite site, RefinedType expected);

    /** A call without arguments that Java makes for the source. */
    Value implicit(ExecutableElement method, Value receiver, TreeSite site);

    /** The call that a method reference makes when it is applied. */
    Value referenced(
        TreeSite site, @Nullable Value bound, List<Value> parameters, RefinedType expected);

    /** Runs code of which nothing is known. */
    void unknownCode(TreeSite site);

    /** A loop over a collection takes a step, which runs the overrides that are in sight. */
    void stepThrough(TreeSite collection);

    /** Notes the methods that a loop over a library's collection may run, for their measures. */
    void iterates(Value collection, TreeSite loop);
  }
}
