package dev.assay.runtime;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A block of a check that is being written, with the terms whose values its locals hold. */
final class CheckBlock {
  private final TypedTrees trees;
  private final MethodSymbol method;
  private final @Nullable CheckBlock outer;
  private final List<JCStatement> statements = new ArrayList<>();
  private final Map<Term, VarSymbol> locals = new HashMap<>();
  private boolean isTesting;

  CheckBlock(TypedTrees trees, MethodSymbol method, @Nullable CheckBlock outer) {
    this.trees = trees;
    this.method = method;
    this.outer = outer;
  }

  /** A block that sees this one's locals. It does nothing until it is added. */
  CheckBlock nested() {
    return new CheckBlock(trees, method, this);
  }

  /** Notes that this block, and so each around it, refuses some value. */
  void markAsTesting() {
    isTesting = true;
    if (outer != null) {
      outer.markAsTesting();
    }
  }

  boolean isTesting() {
    return isTesting;
  }

  JCBlock build() {
    return trees.make.Block(0, TypedTrees.list(statements));
  }

  @Nullable VarSymbol localFor(Term term) {
    VarSymbol local = locals.get(term);
    return local != null || outer == null ? local : outer.localFor(term);
  }

  void bind(Term term, VarSymbol local) {
    locals.put(term, local);
  }

  VarSymbol declare(JCExpression value) {
    boolean isNull = value.type.hasTag(TypeTag.BOT);
    return declare(isNull ? trees.symbols.objectType : value.type.baseType(), value);
  }

  VarSymbol declare(Type type, JCExpression value) {
    VarSymbol local = variable(type);
    statements.add(trees.make.VarDef(local, value));
    return local;
  }

  /** Synthetic, so debuggers leave it out and its name need not be unique. */
  VarSymbol variable(Type type) {
    return new VarSymbol(Flags.SYNTHETIC, trees.names.fromString("value$"), type, method);
  }

  void assign(VarSymbol variable, JCExpression value) {
    assign(trees.read(variable), value);
  }

  void assign(JCExpression place, JCExpression value) {
    statements.add(trees.make.Exec(trees.make.Assign(place, value).setType(place.type)));
  }

  void add(CheckBlock block) {
    statements.add(block.build());
  }

  void addIf(JCExpression condition, CheckBlock then) {
    statements.add(trees.make.If(condition, then.build(), null));
  }

  void addIf(JCExpression condition, CheckBlock then, CheckBlock otherwise) {
    statements.add(trees.make.If(condition, then.build(), otherwise.build()));
  }

  void addWhile(JCExpression condition, CheckBlock body) {
    statements.add(trees.make.WhileLoop(condition, body.build()));
  }

  void throwIf(JCExpression condition, JCExpression exception) {
    statements.add(trees.make.If(condition, trees.make.Throw(exception), null));
  }

  /** Adds a {@code try}, whose handler is written for the exception that it catches. */
  void addTry(CheckBlock body, BiConsumer<CheckBlock, VarSymbol> handle) {
    VarSymbol caught = variable(trees.type(Exception.class));
    CheckBlock handler = nested();
    handle.accept(handler, caught);
    JCTree.JCCatch clause = trees.make.Catch(trees.make.VarDef(caught, null), handler.build());
    statements.add(trees.make.Try(body.build(), TypedTrees.list(List.of(clause)), null));
  }
}
