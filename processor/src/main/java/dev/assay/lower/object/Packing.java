package dev.assay.lower.object;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Construction;
import dev.assay.lower.body.Locals;
import dev.assay.lower.body.Value;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.Summary;
import dev.assay.summary.usage.Mentions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Where invariants must hold. An object is unpacked while it is built or its fields are written,
 * and must be packed, with its invariants proved, before other code can see it.
 */
public record Packing(Body body, EffectAnalysis effects, ClassInvariants invariants) {

  /** Unknown code may run here, so the invariants of every escaped object must hold. */
  public void packAll(TreeSite site) {
    body.code.emit(Statement.Pack.atCall(site, null));
  }

  /** An object under construction must be ready before it is put where others can find it. */
  void afterStoring(Value value, TreeSite site) {
    if (body.isUnderConstruction(value)) {
      packAll(site);
    }
  }

  /** A getter only reads its field, which must have been set. */
  public void beforeGetter(Term read, TreeSite site) {
    if (body.construction != null) {
      body.code.emit(Statement.Pack.atCall(site, Mentions.symbols(List.of(read))));
    }
  }

  /** Packs what the callee could see. */
  public void beforeCall(
      ExecutableElement callee, List<Value> operands, Summary view, TreeSite site) {
    if (isInitialisingClass()) {
      if (body.sharesTopLevel(callee)) {
        showStatics(effects.summary(callee), site);
      }
    } else if (body.construction != null && !reads(view).isEmpty()) {
      Statement.Pack seen = Statement.Pack.atCall(site, reads(view));
      body.code.emit(
          operands.stream().anyMatch(body::isUnderConstruction) ? seen : seen.ifEscaped());
    }
    if (seesInvariants(view) || view.isOpen()) {
      packAll(site);
    }
  }

  /** Other code may call back into the program, which must find what it reads in order. */
  public void beforeCallbacks(Summary calledBack, TreeSite site) {
    if (isInitialisingClass() && readsOwnFields(calledBack, true)) {
      showStatics(calledBack, site);
    } else if (body.construction != null
        && !isInitialisingClass()
        && !reads(calledBack).isEmpty()) {
      body.code.emit(Statement.Pack.atCall(site, reads(calledBack)).ifEscaped());
    }
    if (seesInvariants(calledBack) || calledBack.isOpen()) {
      packAll(site);
    }
  }

  /**
   * Whether a callee reads a final field that may still be unset. A pure method that reads only
   * final fields has one value for ever, and this call may give another.
   */
  public boolean readsUnsetField(ExecutableElement callee, List<Value> operands, TreeSite site) {
    Construction construction = body.construction;
    if (construction == null
        || !(construction.isStatic || operands.stream().anyMatch(body::isUnderConstruction))) {
      return false;
    }
    Set<Symbol> read = reads(effects.summary(callee));
    return Fields.declaredIn(body.type, construction.isStatic).stream()
        .filter(
            field ->
                body.contracts.isFinal(field)
                    && field.getConstantValue() == null
                    && read.contains(body.vocabulary.field(field)))
        .anyMatch(
            field ->
                construction.unassigned().contains(body.vocabulary.field(field))
                    || isAssignedAfter(field, site));
  }

  /** An earlier assignment may lie in another branch. */
  private boolean isAssignedAfter(VariableElement field, TreeSite site) {
    Tree member = site.tree();
    for (Tree around : site.path()) {
      if (around instanceof ClassTree) {
        break;
      }
      member = around;
    }
    Tree code = member;
    return body.sources.around(field).assignments(field).stream()
        .anyMatch(
            assignment ->
                TreePaths.isWithin(assignment, code::equals)
                    && ((JCTree) assignment.getLeaf()).pos > ((JCTree) site.tree()).pos);
  }

  /** A call, or the first use of a field, may reach overrides that read this class's statics. */
  void beforeUsing(Element member, TreeSite site) {
    showDispatched(statics -> effects.dispatchedReads(member, site.path(), statics), site);
  }

  private void showDispatched(UnaryOperator<Set<Symbol>> reads, TreeSite site) {
    if (!isInitialisingClass()) {
      return;
    }
    Set<Symbol> statics =
        Fields.declaredIn(body.type, true).stream()
            .filter(field -> field.getConstantValue() == null)
            .map(body.vocabulary::field)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<Symbol> read = statics.isEmpty() ? statics : reads.apply(statics);
    if (!read.isEmpty()) {
      showStatics(read, site);
    }
  }

  /** Other classes' static initialisers may run here. */
  void runInitialisers(Footprint inferred, TreeSite site) {
    Footprint initialisers = body.doubts.widen(inferred);
    if (isInitialisingClass() && readsOwnFields(initialisers.calledBack(), true)) {
      showStatics(initialisers.calledBack(), site);
    }
    if (initialisers.writesShared()) {
      body.code.havoc(Frame.shared(new Frames(body).symbols(initialisers)));
    }
  }

  /** A summary that has stopped listing fields may read all those that are being initialised. */
  private Set<Symbol> reads(Summary code) {
    if (!code.readsAny()) {
      return code.read();
    }
    Set<Symbol> read = new LinkedHashSet<>(code.read());
    Fields.declaredIn(body.type, isInitialisingClass())
        .forEach(field -> read.add(body.vocabulary.field(field)));
    return read;
  }

  private boolean readsOwnFields(Summary code, boolean isStatic) {
    return Fields.declaredIn(body.type, isStatic).stream()
        .anyMatch(
            field ->
                field.getConstantValue() == null && code.mayRead(body.vocabulary.field(field)));
  }

  private void showStatics(Summary code, TreeSite site) {
    showStatics(reads(code), site);
  }

  /** Any of the class's own code can see its static fields. */
  private void showStatics(Set<Symbol> read, TreeSite site) {
    body.code.emit(new Statement.Escape(ClassRules.STATICS, Statement.Audience.OWN_CLASS));
    body.code.emit(Statement.Pack.atCall(site, read));
  }

  public boolean seesInvariants(Summary view) {
    return view.leaksReceiver() || view.fields().stream().anyMatch(this::isConstrained);
  }

  private boolean isConstrained(Symbol symbol) {
    ClassRules rules = invariants.rules(symbol, body.type);
    return rules != null && rules.constrains(symbol);
  }

  public OwnedContents owned() {
    return new OwnedContents(body, invariants);
  }

  /** An override that a superclass constructor calls sees the object before its fields are set. */
  void beforeEarlyCall(ExecutableElement override, TreeSite site) {
    Summary view = effects.summary(override);
    boolean isOpen = seesInvariants(view);
    body.code.emit(
        new Statement.Escape(
            body.self, isOpen ? Statement.Audience.ANYONE : Statement.Audience.OWN_CLASS));
    body.code.emit(Statement.Pack.atCall(site, isOpen ? null : view.read()));
    Predicate<Symbol> written =
        isOpen
            ? SymbolSet.MUTABLE
            : new SymbolSet.Listed(
                Set.copyOf(view.fields().stream().filter(Frame::isMutable).toList()));
    body.code.havoc(written, body.self);
  }

  /** The superclass's constructor may run an override that reads the half-made outer object. */
  public void beforeAnonymous(ExecutableElement superConstructor, TreeSite type) {
    TreePath code = body.sources.body(superConstructor);
    if (code == null || body.construction == null || isInitialisingClass()) {
      return;
    }
    TypeElement anonymous = Nodes.declaredClass(type.tree());
    if (effects.dispatchedBy(code, type.path(), anonymous).stream()
        .anyMatch(method -> readsOwnFields(effects.summary(method), false))) {
      releaseCaptured(type);
    }
  }

  /** The code may run at any time, so whatever it can reach is no longer private. */
  public void releaseCaptured(TreeSite site) {
    Set<Term> captured = new LinkedHashSet<>();
    for (Tree tree : Nodes.subtrees(site.tree())) {
      Element named =
          tree instanceof IdentifierTree || isCreation(tree) || Nodes.isSelf(tree)
              ? Nodes.element(tree)
              : null;
      Locals.Local local = named == null ? null : body.locals.get(named);
      if (local != null) {
        captured.add(local.variable());
      } else if (named != null && needsInstance(named)) {
        captured.add(body.self);
      }
    }
    captured.forEach(body.code::escape);
    beforeDeferring(site);
  }

  /** The code may run before the class is initialised, so what it reads must be set by now. */
  public void beforeDeferring(TreeSite code) {
    if (isInitialisingClass()) {
      showStatics(effects.summaryOfLater(code.path()), code);
      showDispatched(statics -> effects.dispatchedReadsOfLater(code.path(), statics), code);
    }
  }

  private boolean isInitialisingClass() {
    return body.construction != null && body.construction.isStatic;
  }

  private static boolean isCreation(Tree tree) {
    return (tree instanceof NewClassTree creation && creation.getClassBody() == null)
        || (tree instanceof MemberReferenceTree reference
            && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW);
  }

  /**
   * An inner class's constructor gets the instance, by {@code new} or a subclass's {@code super}.
   */
  private boolean needsInstance(Element named) {
    if (Nodes.isConstructor(named)) {
      return !Nodes.isArrayClass(Nodes.owner(named)) && Nodes.isInner(Nodes.owner(named));
    }
    boolean isMember = named.getKind().isField() || named.getKind() == ElementKind.METHOD;
    return isMember
        && !Nodes.isStatic(named)
        && body.java.types().isSubclass(body.type, Nodes.owner(named));
  }
}
