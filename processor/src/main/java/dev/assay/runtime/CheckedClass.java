package dev.assay.runtime;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Resolve;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A class that gains checks: what its code may name, and the synthetic members that it gets. */
final class CheckedClass {
  private static final long HIDDEN = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;

  private final TypedTrees trees;
  private final JCClassDecl tree;
  private final Resolve resolve;
  private final Env<AttrContext> scope;
  private final List<JCTree> added = new ArrayList<>();
  private final Map<String, VarSymbol> patterns = new HashMap<>();
  private int named;

  CheckedClass(Context javac, TypedTrees trees, JCClassDecl tree) {
    this.trees = trees;
    this.tree = tree;
    this.resolve = Resolve.instance(javac);
    this.scope = Enter.instance(javac).getEnv(tree.sym);
  }

  boolean canName(Type type) {
    if (type instanceof Type.ArrayType array) {
      return canName(array.elemtype);
    }
    return type.isPrimitive() || resolve.isAccessible(scope, type.tsym);
  }

  boolean canName(Type site, Symbol member) {
    return resolve.isAccessible(scope, site, member);
  }

  /** The locals of the code around it that it uses. A check must not make it capture more. */
  Set<VarSymbol> capturedLocals() {
    Set<VarSymbol> used = new LinkedHashSet<>();
    Set<VarSymbol> declared = new HashSet<>();
    for (Tree part : Nodes.isLocal(tree.sym) ? Nodes.subtrees(tree) : List.<Tree>of()) {
      if (part instanceof JCIdent name
          && name.sym instanceof VarSymbol variable
          && !(variable.owner instanceof ClassSymbol)) {
        used.add(variable);
      } else if (part instanceof JCVariableDecl variable) {
        declared.add(variable.sym);
      }
    }
    used.removeAll(declared);
    return used;
  }

  /** A method whose name, parameters and type are still to be set. */
  MethodSymbol newMethod() {
    return new MethodSymbol(HIDDEN, trees.names.empty, null, tree.sym);
  }

  void add(JCMethodDecl method) {
    added.add(method);
  }

  /** The field that keeps a regular expression once it is compiled. An interface can have none. */
  Optional<VarSymbol> patternField(String regex) {
    return tree.sym.isInterface()
        ? Optional.empty()
        : Optional.of(patterns.computeIfAbsent(regex, unused -> newPatternField()));
  }

  private VarSymbol newPatternField() {
    Type type = trees.type(Pattern.class);
    VarSymbol field = new VarSymbol(HIDDEN | Flags.VOLATILE, freshName("pattern"), type, tree.sym);
    added.add(trees.make.VarDef(field, null));
    return field;
  }

  Name freshName(String purpose) {
    Name name = trees.names.fromString("check$" + purpose + "$" + named++);
    return tree.sym.members().findFirst(name) == null ? name : freshName(purpose);
  }

  /** Makes the added members part of the class. */
  void install() {
    added.forEach(member -> tree.sym.members().enter(TreeInfo.symbolFor(member)));
    tree.defs = tree.defs.appendList(TypedTrees.list(added));
  }
}
