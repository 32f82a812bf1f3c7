package dev.assay.runtime;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.Context;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/**
 * The checks of {@code -Aassay.runtime=entry}. They are written while the contracts are at hand,
 * and javac's trees stay as they are until {@link #install}.
 */
public final class EntryChecks {
  private final Context javac;
  private final JavaProgram java;
  private final Contracts contracts;
  private final Shapes shapes;
  private final TypedTrees trees;
  private final UntestedPredicates untested = new UntestedPredicates();
  private final List<Runnable> insertions = new ArrayList<>();

  /** Writes the checks of some top-level classes, and of the classes inside them. */
  public EntryChecks(
      ProcessingEnvironment environment,
      JavaProgram java,
      Contracts contracts,
      List<TreePath> classes) {
    this.javac = ((JavacProcessingEnvironment) environment).getContext();
    this.java = java;
    this.contracts = contracts;
    this.shapes = new Shapes(contracts, java.types());
    this.trees = new TypedTrees(javac, java);
    for (TreePath topLevel : classes) {
      for (Tree tree : Nodes.subtrees(topLevel.getLeaf())) {
        if (tree instanceof JCClassDecl type) {
          write(type);
        }
      }
    }
  }

  /** The note that counts what cannot be tested, if there is any such thing. */
  public Optional<String> note() {
    return untested.note();
  }

  /** Puts the checks into javac's trees. Nothing of Assay's may read those afterwards. */
  public void install() {
    insertions.forEach(Runnable::run);
  }

  private void write(JCClassDecl type) {
    CheckedClass owner = new CheckedClass(javac, trees, type);
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method && isEntry(new EntryPoint(type, method))) {
        write(owner, new EntryPoint(type, method));
      }
    }
    insertions.add(owner::install);
  }

  private boolean isEntry(EntryPoint entry) {
    MethodSymbol method = entry.method();
    return !method.getModifiers().contains(Modifier.ABSTRACT)
        && ((method.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
            || (Nodes.isConstructor(method) && method.owner.getKind() == ElementKind.RECORD)
            || entry.isGenerated()
            || !java.members().overridden(method).isEmpty());
  }

  /** What only a stub demands is left out: the library says which exception that is. */
  private void write(CheckedClass owner, EntryPoint entry) {
    Signature signature = contracts.bodySignature(entry.method());
    if (entry.tree().body == null) {
      skipAll(entry, signature);
      return;
    }
    trees.make.at(entry.tree().pos);
    ImplicitIndices implicits = new ImplicitIndices(signature);
    List<JCStatement> calls = new ArrayList<>();
    Consumer<Consumer<ConditionChecks>> addCheck =
        writing -> {
          CheckMethod check =
              new CheckMethod(trees, contracts.vocabulary(), owner, entry, signature);
          writing.accept(new ConditionChecks(check, implicits, java, contracts, untested));
          check.finish().ifPresent(calls::add);
        };
    for (int i = 0; i < signature.parameters().size(); i++) {
      Signature.Slot slot = signature.parameters().get(i);
      String name = entry.tree().params.get(i).name.toString();
      addCheck.accept(conditions -> new ParameterChecks(conditions, shapes).write(slot, name));
    }
    for (Clause guard : signature.requires()) {
      addCheck.accept(conditions -> conditions.guard(guard, signature));
    }
    if (!calls.isEmpty()) {
      JCStatement checks = trees.make.Block(0, TypedTrees.list(calls));
      insertions.add(() -> entry.prepend(checks));
    }
  }

  private void skipAll(EntryPoint entry, Signature signature) {
    Stream.concat(
            signature.parameters().stream()
                .flatMap(slot -> ParameterChecks.refinementsIn(slot.type())),
            signature.requires().stream())
        .forEach(predicate -> untested.add(entry, predicate, Untestable.Reason.NATIVE));
  }
}
