package dev.assay.typesystem;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.typesystem.Implication.Role;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.common.basetype.BaseTypeVisitor;
import org.checkerframework.framework.type.AnnotatedTypeMirror;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedDeclaredType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedExecutableType;

/**
 * The framework's checks of assignments and overrides. Lowering calls them where a value flows,
 * since only it knows the value's type there, and gets back the implications on which they rest.
 */
final class RefinementVisitor extends BaseTypeVisitor<RefinedTypeFactory> {
  RefinementVisitor(BaseTypeChecker checker, RefinedTypeFactory factory) {
    super(checker, factory);
  }

  List<Refinement> value(TreeSite site, TypeMirror java, List<Refinement> target) {
    AnnotatedTypeMirror wanted =
        atypeFactory.toAnnotated(Shapes.plain(java).withRefinements(target));
    return assignment(site, atypeFactory.singleton(java, site), wanted, Role.VALUE, 0).stream()
        .map(Implication::conclusion)
        .toList();
  }

  List<Implication> contents(TreeSite site, RefinedType source, RefinedType target, int levels) {
    AnnotatedTypeMirror given = atypeFactory.toAnnotated(source);
    return assignment(site, given, atypeFactory.toAnnotated(target), Role.CONTENTS, levels);
  }

  private List<Implication> assignment(
      TreeSite site, AnnotatedTypeMirror value, AnnotatedTypeMirror target, Role role, int levels) {
    setRoot(site.path().getCompilationUnit());
    BooleanSupplier check = () -> commonAssignmentCheck(target, value, site.tree(), "assignment");
    return run(role, levels, check).get(0);
  }

  Subtyping.Overriding override(TreeSite site, Signature own, Signature base) {
    setRoot(site.path().getCompilationUnit());
    AnnotatedExecutableType overrider = atypeFactory.toAnnotated(own);
    AnnotatedExecutableType overridden = atypeFactory.toAnnotated(base);
    OverrideChecker check =
        new OverrideChecker(
            site.tree(),
            overrider,
            ownerOf(own),
            overrider.getReturnType(),
            overridden,
            ownerOf(base),
            overridden.getReturnType()) {
          /** A receiver's refinement is a guard, which lowering compares. */
          @Override
          protected boolean checkReceiverOverride() {
            return true;
          }
        };
    // The framework compares the bounds of type parameters, then the result, then each parameter.
    List<List<Implication>> all = run(Role.VALUE, 0, check::checkOverride);
    if (all.isEmpty()) {
      return Subtyping.Overriding.NONE;
    }
    int parameters = all.size() - own.parameters().size();
    int result = parameters - 1;
    return new Subtyping.Overriding(
        joined(all.subList(0, result)),
        joined(all.subList(result, parameters)),
        all.subList(parameters, all.size()));
  }

  /**
   * Each check succeeds as far as the framework can tell, so {@code -Ashowchecks} adds what is
   * left.
   */
  private List<List<Implication>> run(Role role, int readOnlyDepth, BooleanSupplier check) {
    List<List<Implication>> comparisons =
        atypeFactory.hierarchy().collect(role, readOnlyDepth, check);
    if (checker.hasOption("showchecks")) {
      for (Implication each : joined(comparisons)) {
        String state = each.isProved() ? "     proved: " : " obligation: ";
        System.out.println(state + each.conclusion().text());
      }
    }
    return comparisons;
  }

  private AnnotatedDeclaredType ownerOf(Signature signature) {
    return atypeFactory.fromElement(Nodes.owner(signature.method()));
  }

  private static List<Implication> joined(List<List<Implication>> comparisons) {
    return comparisons.stream().flatMap(List::stream).toList();
  }
}
