package dev.assay.summary.usage;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.read.Qual;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the classes that no written contract touches, which have only safety obligations. */
public final class ContractScan {
  private final Contracts contracts;
  private final Map<TypeElement, Boolean> declares = new HashMap<>();

  public ContractScan(Contracts contracts) {
    this.contracts = contracts;
  }

  /** Whether a class has or names anything whose class may have a contract. */
  public boolean meetsContracts(TreePath topLevelClass) {
    TypeElement own = Nodes.declaredClass(topLevelClass.getLeaf());
    if (declaresContracts(own)) {
      return true;
    }
    Set<TypeElement> met = new LinkedHashSet<>();
    Nodes.forEach(
        topLevelClass,
        path -> {
          Tree tree = path.getLeaf();
          Element named = Nodes.element(tree);
          if (named instanceof TypeElement type) {
            met.add(type);
          } else if (named != null
              && (Nodes.field(tree) != null || named instanceof ExecutableElement)) {
            met.add(Nodes.owner(named));
          }
          if (tree instanceof ExpressionTree && Nodes.type(tree) != null) {
            addClasses(Nodes.type(tree), met);
          }
        });
    return met.stream().anyMatch(this::declaresContracts);
  }

  private static void addClasses(TypeMirror type, Set<TypeElement> classes) {
    if (type.getKind() == TypeKind.DECLARED) {
      classes.add(Nodes.classOf(type));
    } else if (type instanceof ArrayType array) {
      addClasses(array.getComponentType(), classes);
    } else if (type instanceof IntersectionType all) {
      all.getBounds().forEach(bound -> addClasses(bound, classes));
    }
  }

  private boolean declaresContracts(TypeElement type) {
    Boolean known = declares.putIfAbsent(type, false);
    if (known == null) {
      known =
          type.getQualifiedName().toString().startsWith(Qual.PACKAGE)
              || (!Platform.isJdk(type)
                  && (contracts.isAnnotated(type)
                      || JavaTypes.parents(type).stream().anyMatch(this::declaresContracts)));
      declares.put(type, known);
    }
    return known;
  }
}
