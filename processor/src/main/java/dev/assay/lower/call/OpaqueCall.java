package dev.assay.lower.call;

import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.TypeVariables;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Frames;
import dev.assay.lower.object.OwnedContents;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.model.Summary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A call that is not inlined: what escapes, what is havocked and what may be thrown. */
final class OpaqueCall {
  private final Invocation call;
  private final Arguments passed;
  private final Body body;
  private final IrBuilder code;
  private final ExecutableElement method;

  private final Footprint footprint;
  private final GhostFrames ghosts;

  /** Whether the body that runs is one of the caller's top-level class. */
  private final boolean isOwn;

  private final Summary view;

  /** Whether the callee can see no object of the program's classes. */
  private final boolean isQuiet;

  OpaqueCall(Invocation call, Arguments passed) {
    this.call = call;
    this.passed = passed;
    this.body = call.body;
    this.code = body.code;
    this.method = call.method;

    this.footprint = call.footprint();
    this.ghosts = new GhostFrames(call, passed);
    this.isOwn =
        body.ownsBodyOf(method)
            || (call.isSuper && body.sharesTopLevel(method) && body.sources.body(method) != null);
    this.view = isOwn ? ownView() : Summary.UNKNOWN;
    boolean takesNoObjects =
        Nodes.isStatic(method)
            && passed.actuals.stream().allMatch(each -> call.isInert(each.java()));
    this.isQuiet =
        !isOwn
            && !footprint.runsUserCode()
            && (call.isJdk || call.signature.isLibrary() || takesNoObjects);
  }

  private Summary ownView() {
    EffectAnalysis effects = call.services.effects();
    return body.doubts.includeAny(effects.getterCalls(method)) && !body.doubts.areSteady()
        ? effects.summary(method).leaking()
        : effects.summary(method);
  }

  /** Lowers the call. For {@code new}, it is given the object that is being made. */
  void lower(@Nullable Term made) {
    handOver();
    beforeChangingOwned();
    Statement latent = new Statement.Raise(Statement.Likelihood.LATENT, call.site);
    Statement failure =
        mayFail() ? new Statement.Raise(Statement.Likelihood.POSSIBLE, call.site) : latent;
    // A library method that refuses its arguments has changed nothing yet.
    code.emit(isQuiet ? failure : latent);
    forgetShared();
    forgetModified();
    ghosts.changeNamed();
    boolean isDelegation = call.isConstructor && made == null;
    if (isDelegation) {
      forgetConstructed();
    }
    code.emit(isQuiet ? latent : failure);
    if (body.contracts.printsOnFailure(method)
        || body.contracts.tests().printsSubjectOnFailure(method)) {
      failWithMessage();
    }
    // A view changes with what it shows, even if no other code holds it.
    if (made != null && (!leavesNewObjectPrivate() || call.services.effects().isView(call.owner))) {
      code.escape(made);
    } else if (isDelegation && !leavesNewObjectPrivate()) {
      code.emit(new Statement.Escape(body.self, Statement.Audience.SUPERCLASS));
    }
  }

  /** What the printing of a message changes is seen only by handlers. */
  private void failWithMessage() {
    Footprint printing =
        body.doubts.widen(
            call.services
                .effects()
                .failureFootprint(call.site.path(), method, call.argumentTrees()));
    if (!printing.writesShared() && !printing.runsUserCode()) {
      return;
    }
    code.when(
        code.choose(Domain.BOOLEAN),
        () -> {
          passed.written.forEach(value -> code.escape(value.term()));
          call.services.packing().packAll(call.site);
          code.havoc(Frame.shared(new Frames(body).symbols(printing)));
          code.emit(new Statement.Raise(Statement.Likelihood.POSSIBLE, call.site));
          code.assume(Terms.FALSE);
        });
  }

  private void handOver() {
    if (!isOwn) {
      call.services.packing().beforeCallbacks(footprint.calledBack(), call.site);
    }

    if (!isQuiet) {
      call.handOver(passed.operandValues(), view, this::escapes);
      return;
    }
    passed.operandValues().stream()
        .filter(this::escapes)
        .forEach(value -> code.escape(value.term()));
    // The library may keep it, or call its equals, hashCode or compareTo.
    if (passed.written.stream().anyMatch(value -> value.term().equals(body.self))) {
      code.escape(body.self);
      call.services.packing().packAll(call.site);
    }
  }

  private void beforeChangingOwned() {
    OwnedContents owned = call.services.packing().owned();
    if (footprint.everything() && call.receiver != null) {
      owned.checkKeptBy(call.site, method, call.receiver.term(), Terms.and(call.ensures));
    } else {
      owned.unpackBefore(call.site);
    }
  }

  private boolean escapes(Value value) {
    if (call.isInert(value.java())) {
      return false;
    } else if (call.isReceiver(value)) {
      boolean givesOnlyContent = method.getReturnType().getKind() == TypeKind.TYPEVAR;
      return view.leaksReceiver()
          && (!(isQuiet || ghosts.isTrusted()) || (mayGiveView() && !givesOnlyContent));
    }
    int index = passed.actuals.indexOf(value);
    boolean isOnlyWritten = footprint.modified().contains(index);
    boolean isOnlyRead =
        call.declared.isPresent() && call.services.writes().level(method, index, body.type) > 1;
    boolean isStored =
        TypeVariables.declaration(method.getParameters().get(index).asType()) != null;
    return !isQuiet
        || mayGiveView()
        || call.isViewOf(value, index)
        || isStored
        || !(isOnlyWritten || isOnlyRead);
  }

  private boolean mayGiveView() {
    return call.isConstructor
        ? !call.givesFreshObject() && !Nodes.isString(call.owner.asType())
        : !call.isInert(method.getReturnType())
            && !call.givesFreshObject()
            && !body.contracts.returnsReceiver(method);
  }

  private boolean mayFail() {
    boolean isKnownNotToThrow =
        call.signature.isLibrary() && call.isDeclaredFreeOf(EffectKind.EXCEPTION);
    // A stub speaks of the method alone, and not of the functions that it runs.
    return (!call.signature.isTotal() && !isKnownNotToThrow)
        || (call.signature.isLibrary() && footprint.mayThrow());
  }

  private boolean leavesNewObjectPrivate() {
    if (isOwn) {
      return !view.leaksReceiver() && (call.receiver == null || call.isSuper);
    }
    boolean isRoot =
        passed.actuals.isEmpty() && Nodes.className(call.owner.asType()).startsWith("java.lang.");
    return call.isJdk && (body.contracts.returnsFresh(method) || isRoot);
  }

  private void forgetShared() {
    if (!footprint.writesShared()) {
      return;
    }
    // The callee can write the receiver, this and what it calls back, even if they have not
    // escaped.
    List<Term> handed =
        passed.operandValues().stream()
            .filter(
                value ->
                    call.isReceiver(value)
                        || value.term().equals(body.self)
                        || (isQuiet
                            && !footprint.fields().isEmpty()
                            && !call.isInert(value.java())))
            .map(Value::term)
            .toList();
    Value receiver = call.receiver;
    Set<Symbol> own =
        receiver == null || footprint.everything() ? Set.of() : view.writtenOnReceiver();
    Predicate<Symbol> shared = SymbolSet.except(new Frames(body).symbols(footprint), own);
    ghosts.forget(new Frame(shared, Frame.Reach.SHARED, handed));
    if (receiver != null && !own.isEmpty()) {
      code.havoc(new SymbolSet.Listed(own), receiver.term());
    }
  }

  private void forgetModified() {
    for (int index : footprint.everything() ? List.<Integer>of() : footprint.modified()) {
      operand(index)
          .filter(Value::isReference)
          .ifPresent(
              changed ->
                  ghosts.forget(
                      new Frames(body).ownState(changed, method, index, this::viewsAcross)));
    }
  }

  private Set<String> viewsAcross(StateGroup changed) {
    return call.services.effects().viewsAcross(changed, call.site.path());
  }

  /** A superclass's constructor leaves this class's fields alone; see {@link Initialisation}. */
  private void forgetConstructed() {
    Set<Symbol> kept =
        call.isSuper
            ? ElementFilter.fieldsIn(body.type.getEnclosedElements()).stream()
                .map(body.vocabulary::field)
                .collect(Collectors.toSet())
            : Set.of();
    code.havoc(SymbolSet.except(SymbolSet.Part.WHOLE, kept), body.self);
  }

  private Optional<Value> operand(int index) {
    return Optional.ofNullable(
        index == DeclaredEffects.RECEIVER ? call.receiver : passed.actuals.get(index));
  }
}
