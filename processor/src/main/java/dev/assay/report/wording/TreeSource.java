package dev.assay.report.wording;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.MemberSpelling;
import dev.assay.finding.Help;
import dev.assay.finding.Site;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.report.AnnotationEdits;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.explain.MethodSource;
import dev.assay.verify.explain.MethodSource.Callee;
import dev.assay.verify.explain.MethodSource.Knowledge;
import dev.assay.verify.explain.Remedy;
import dev.assay.verify.explain.SourceScope;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * The source of a method, or of a class's static initialisers.
 *
 * @param declaration the method or the class
 */
public record TreeSource(
    JavaProgram java,
    Contracts contracts,
    EffectAnalysis effects,
    AnnotationEdits edits,
    TreePath declaration)
    implements MethodSource {
  private static final int LONGEST_CALLEE = 40;

  @Override
  public int line() {
    return new TreeSite(declaration).line();
  }

  @Override
  public SourceScope at(Site place) {
    return scope(((TreeSite) place).path(), Optional.of(owner()), member -> true, true);
  }

  @Override
  public SourceScope inLoop(Site loop) {
    TreeSite site = (TreeSite) loop;
    return at(site.tree() instanceof ForLoopTree counted ? site.at(counted.getStatement()) : site);
  }

  @Override
  public SourceScope onEntry() {
    return scope(declaration, receiver(), member -> true, true);
  }

  @Override
  public SourceScope inGuard() {
    boolean isExported = isExported(element()) && isExported(owner());
    return scope(
        declaration,
        receiver(),
        member ->
            (!isExported || isExported(member) || Nodes.isStatic(member))
                && (!(member instanceof ExecutableElement method) || contracts.isCallable(method)),
        false);
  }

  /** An object's own methods must be the only code that can change what its invariant reads. */
  @Override
  public SourceScope inInvariant() {
    TreePath type =
        declaration.getLeaf() instanceof MethodTree ? declaration.getParentPath() : declaration;
    return scope(
        type,
        receiver(),
        member ->
            member instanceof VariableElement field
                && Nodes.owner(field).equals(owner())
                && !Nodes.isStatic(field)
                && (Nodes.isPrivate(field) || Nodes.isFinal(field))
                && (field.asType().getKind().isPrimitive()
                    || field.asType().getKind() == TypeKind.ARRAY),
        false);
  }

  private SourceScope scope(
      TreePath place, Optional<TypeElement> self, Predicate<Element> allows, boolean isCode) {
    return new TreeScope(java, contracts, place, new TreeScope.Limits(self, allows, isCode));
  }

  private static boolean isExported(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || member.getModifiers().contains(Modifier.PROTECTED);
  }

  Element element() {
    return declaration.getLeaf() instanceof MethodTree method
        ? Nodes.method(method)
        : Nodes.declaredClass(declaration.getLeaf());
  }

  private TypeElement owner() {
    return element() instanceof TypeElement type ? type : Nodes.owner(element());
  }

  /** The class of the object that exists before the body runs. */
  Optional<TypeElement> receiver() {
    return Optional.of(element())
        .filter(ExecutableElement.class::isInstance)
        .filter(method -> !Nodes.isStatic(method) && !Nodes.isConstructor(method))
        .map(Nodes::owner);
  }

  @Override
  public boolean isLength(Symbol symbol) {
    return symbol.equals(Symbol.ARRAY_LENGTH)
        || (new MemberSpelling(java, contracts, declaration).member(symbol).orElse(null)
                instanceof ExecutableElement method
            && contracts.isLength(method));
  }

  @Override
  public Optional<Callee> callee(Site expression) {
    TreeSite site = (TreeSite) expression;
    ExecutableElement method = Nodes.callee(site.tree());
    if (method == null) {
      return Optional.empty();
    }
    String name = "new " + Nodes.owner(method).getSimpleName();
    if (site.tree() instanceof MethodInvocationTree call) {
      String written = site.at(call.getMethodSelect()).text();
      name = written.length() <= LONGEST_CALLEE ? written : method.getSimpleName().toString();
    }
    return Optional.of(new Callee(name, knowledge(method, site)));
  }

  private Knowledge knowledge(ExecutableElement method, TreeSite call) {
    boolean isOpen =
        effects.footprint(call.path(), method, Nodes.arguments(call.tree())).everything();
    if (contracts.effects(method).isPresent() || (Nodes.isConstructor(method) && !isOpen)) {
      return Knowledge.CONTRACT;
    } else if (java.sources().body(method) == null) {
      return Knowledge.NO_CONTRACT;
    } else if (Dispatch.isOverridable(method) && java.dispatch().sureBody(method) == null) {
      return Knowledge.OVERRIDABLE;
    }
    return isOpen ? Knowledge.OPEN_BODY : Knowledge.BODY;
  }

  @Override
  public Optional<Help> write(Remedy remedy) {
    return new HelpWriter(this).write(remedy);
  }
}
