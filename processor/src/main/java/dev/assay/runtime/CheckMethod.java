package dev.assay.runtime;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A synthetic static method that tests one parameter or one guard. It takes what it reads of the
 * entry point as arguments, so a constructor can call it before the object exists.
 */
final class CheckMethod {
  /** Keeps the method well under the JVM's 64 KB. */
  private static final int MOST_OPERATIONS = 2000;

  final TypedTrees trees;
  final CheckedClass owner;
  final EntryPoint entry;
  final CheckBlock body;
  private final Vocabulary vocabulary;
  private final Signature signature;
  private final MethodSymbol symbol;
  private final Map<Term, VarSymbol> parameters = new LinkedHashMap<>();
  private final List<JCExpression> arguments = new ArrayList<>();
  private int operations;

  CheckMethod(
      TypedTrees trees,
      Vocabulary vocabulary,
      CheckedClass owner,
      EntryPoint entry,
      Signature signature) {
    this.trees = trees;
    this.vocabulary = vocabulary;
    this.owner = owner;
    this.entry = entry;
    this.signature = signature;
    this.symbol = owner.newMethod();
    this.body = new CheckBlock(trees, symbol, null);
  }

  /** The value of a parameter, a captured local, {@code this} or an enclosing instance. */
  JCExpression input(Term term) {
    VarSymbol parameter = parameters.get(term);
    if (parameter == null) {
      JCExpression argument = atEntry(term);
      parameter = body.variable(argument.type);
      parameter.flags_field |= Flags.PARAMETER;
      parameters.put(term, parameter);
      arguments.add(argument);
    }
    return trees.read(parameter);
  }

  private JCExpression atEntry(Term term) {
    for (int i = 0; i < signature.parameters().size(); i++) {
      if (signature.parameters().get(i).variable().equals(term)) {
        return trees.read(entry.tree().params.get(i).sym);
      }
    }
    if (signature.implicits().contains(term)) {
      throw new Untestable(Untestable.Reason.IMPLICIT);
    }
    return instance(term)
        .or(
            () ->
                owner.capturedLocals().stream()
                    .filter(local -> vocabulary.local(local).equals(term))
                    .findFirst()
                    .map(trees::read))
        .orElseThrow(() -> new Untestable(Untestable.Reason.OUT_OF_REACH));
  }

  private Optional<JCExpression> instance(Term term) {
    if (Nodes.isStatic(entry.method()) || Nodes.isConstructor(entry.method())) {
      return Optional.empty();
    }
    ClassSymbol type = entry.owner().sym;
    Term instance = Vocabulary.THIS;
    if (instance.equals(term)) {
      return Optional.of(trees.make.This(trees.erasure(type.type)));
    }
    while (type.hasOuterInstance()) {
      // A class in the arguments of super(...) cannot reach the object that is being made.
      boolean isReachable = (type.flags() & Flags.NOOUTERTHIS) == 0;
      instance = vocabulary.outer(type, instance);
      type = (ClassSymbol) Nodes.owner(type);
      if (isReachable && instance.equals(term)) {
        return Optional.of(trees.make.QualThis(trees.erasure(type.type)));
      }
    }
    return Optional.empty();
  }

  void countOperation() {
    if (++operations > MOST_OPERATIONS) {
      throw new Untestable(Untestable.Reason.SIZE);
    }
  }

  /** Writes code that is thrown away, to see whether it can be written. */
  void rehearse(Runnable writing) {
    int before = operations;
    try {
      writing.run();
    } finally {
      operations = before;
    }
  }

  /** Adds the method to its class, and gives the call of it; nothing if it tests nothing. */
  Optional<JCStatement> finish() {
    if (!body.isTesting()) {
      return Optional.empty();
    }
    boolean isConstructor = Nodes.isConstructor(entry.method());
    symbol.name = owner.freshName(isConstructor ? "new" : entry.method().name.toString());
    symbol.params = TypedTrees.list(List.copyOf(parameters.values()));
    symbol.type =
        new Type.MethodType(
            symbol.params.map(parameter -> parameter.type),
            trees.symbols.voidType,
            TypedTrees.list(List.of()),
            trees.symbols.methodClass);
    owner.add(trees.make.MethodDef(symbol, body.build()));
    return Optional.of(
        trees.make.Exec(trees.make.App(trees.make.Ident(symbol), TypedTrees.list(arguments))));
  }
}
