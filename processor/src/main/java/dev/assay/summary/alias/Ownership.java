package dev.assay.summary.alias;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.FieldOwnership;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Decides whether only an object's own methods can change the array or collection in its field, and
 * where they do.
 */
public final class Ownership implements FieldOwnership {
  private final JavaProgram java;
  private final Contracts contracts;
  private final DeclaredUses declared;
  private final Writes writes;
  private final Map<VariableElement, Access> known = new HashMap<>();

  /**
   * The calls and element stores that change a field's object, and the first mention that shares
   * it.
   */
  private record Access(Set<Tree> changes, Optional<TreePath> sharing) {}

  public Ownership(JavaProgram java, Contracts contracts) {
    this.java = java;
    this.contracts = contracts;
    this.declared = new DeclaredUses(java, contracts);
    this.writes = new Writes(declared, /* followsFields= */ false);
  }

  @Override
  public boolean isUnmodifiable(VariableElement field) {
    return !java.sources().hasSource(field)
        || ((Nodes.isPrivate(field) || Nodes.isFinal(field))
            && Source.storedIn(field, java.sources())
                .filter(
                    values ->
                        values.stream()
                            .allMatch(
                                value -> Source.of(value).stream().allMatch(this::isImmutable)))
                .isPresent());
  }

  @Override
  public Optional<String> leak(VariableElement field) {
    Optional<List<TreePath>> values = Source.storedIn(field, java.sources());
    if (values.isEmpty()) {
      return Optional.of(
          "the record keeps its caller's object; in a compact constructor, replace it with a copy such as List.copyOf gives");
    } else if (!Nodes.isPrivate(field)) {
      return Optional.of(field.getSimpleName() + " is not private");
    } else if (Records.isComponent(field)) {
      return Optional.of("the record's accessor hands it out");
    } else if (isCloneable(Nodes.owner(field))) {
      return Optional.of("a clone would share it");
    }
    return values.get().stream()
        .filter(value -> !Source.of(value).stream().allMatch(this::isNew))
        .findFirst()
        .map(
            value ->
                field.getSimpleName()
                    + " is assigned "
                    + value.getLeaf()
                    + ", which is not a new object")
        .or(
            () ->
                access(field)
                    .sharing()
                    .map(
                        mention ->
                            field.getSimpleName()
                                + " is shared on line "
                                + new TreeSite(mention).line()));
  }

  /**
   * Whether a call, or a store to this element, changes the object in a field of {@code this},
   * directly or through a view or a local.
   */
  public boolean isChangedAt(VariableElement field, Tree site) {
    return access(field).changes().contains(site);
  }

  @Override
  public Optional<TypeElement> cloneableSubclass(TypeElement owner) {
    return Nodes.isFinal(owner)
        ? Optional.empty()
        : java.sources().allClasses().stream()
            .map(path -> Nodes.declaredClass(path.getLeaf()))
            .filter(type -> java.types().isSubclass(type, owner) && isCloneable(type))
            .findFirst();
  }

  private boolean isCloneable(TypeElement type) {
    return java.types().isSubclass(type, "java.lang.Cloneable");
  }

  private boolean isNew(Source source) {
    return source.kind() == Source.Kind.NEW_ARRAY
        || source.kind() == Source.Kind.NULL
        || isImmutable(source)
        || libraryCall(source)
            .filter(
                method -> contracts.returnsFresh(method) && !contracts.sharing().mayView(method))
            .isPresent();
  }

  private boolean isImmutable(Source source) {
    return libraryCall(source).filter(contracts::returnsImmutable).isPresent();
  }

  private Optional<ExecutableElement> libraryCall(Source source) {
    return Optional.ofNullable(Nodes.callee(source.path().getLeaf()))
        .filter(method -> source.kind() == Source.Kind.RESULT && contracts.isLibrary(method));
  }

  private Access access(VariableElement field) {
    Access access = known.get(field);
    if (access == null) {
      access = findAccess(field);
      known.put(field, access);
    }
    return access;
  }

  private Access findAccess(VariableElement field) {
    Set<Tree> changes = new HashSet<>();
    List<TreePath> sharing = new ArrayList<>();
    for (TreePath mention : java.sources().around(field).uses(field)) {
      boolean isOwn = Nodes.isOnThis(mention.getLeaf()) && isInOwnCode(mention, field);
      for (Use use : Uses.of(mention, declared)) {
        OperandUse done = writes.of(use).at(use.level());
        if (done.isKept() || (done.isChanged() && !(isOwn && isInOwnCode(use.value(), field)))) {
          sharing.add(mention);
        } else if (done.isChanged()
            && use.kind() == Use.Kind.PASSED
            && !contracts.isLibrary(use.callee())) {
          // A helper could call out between its changes, and it cannot check the invariant.
          sharing.add(mention);
        } else if (done.isChanged()) {
          changes.add(use.site().getLeaf());
        }
      }
    }
    return new Access(changes, sharing.stream().findFirst());
  }

  /**
   * Whether code runs as part of a method of the field's class, where the invariant is checked
   * again.
   */
  private static boolean isInOwnCode(TreePath code, VariableElement field) {
    return !(TreePaths.enclosingCode(code) instanceof LambdaExpressionTree)
        && TreePaths.enclosingClass(code).equals(Nodes.owner(field));
  }
}
