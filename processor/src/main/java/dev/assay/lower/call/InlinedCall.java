package dev.assay.lower.call;

import dev.assay.contract.check.Getters.Deviation;
import dev.assay.contract.model.Signature;
import dev.assay.core.Definition;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.java.Dispatch;
import dev.assay.java.Platform;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Value;
import dev.assay.summary.effects.GetterAssumption;
import dev.assay.summary.model.Summary;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A call that runs the callee's body in its place: a helper's, a constructor's, or that of any
 * small method on an object whose class is known.
 */
final class InlinedCall {
  private final Invocation call;
  private final Arguments passed;
  private final Body body;
  private final Inlining inlining;

  /** The receiver, or the object that a constructor fills. */
  private final @Nullable Term object;

  private final @Nullable TypeElement exactClass;
  private final ExecutableElement target;

  /** For {@code new}, it is given the object that is being made. */
  InlinedCall(Invocation call, Arguments passed, @Nullable Term made) {
    this.call = call;
    this.passed = passed;
    this.body = call.body;
    this.inlining = call.services.inlining();
    this.object = call.receiver != null ? call.receiver.term() : made;
    this.exactClass = object == null ? null : body.locals.exactClasses.get(object);
    this.target =
        exactClass == null || call.isSuper || !Dispatch.isOverridable(call.method)
            ? call.method
            : body.java.dispatch().implementation(call.method, exactClass);
  }

  // [Exact-Call]  r was made by new C(..),  C runs the body s for m  ==>  r.m(e) is s[r/this, e/x]
  /** Lowers the call and gives its result; null, and nothing is emitted, if it is not followed. */
  @Nullable Term lower() {
    Inlining.Helper helper = isFollowed() ? helper() : null;
    if (helper == null || isCalledBackUnseen()) {
      return null;
    }
    Definition callee = helper.definition();
    Summary view = helper.view();
    if (call.isConstructor && !gainsByFollowing(callee, view)) {
      return null;
    }
    // An inlined body makes its own operands escape. If it calls unknown code, they escape first,
    // so that their invariants are checked here.
    call.handOver(
        passed.operandValues(),
        view,
        value -> view.isOpen() && (view.leaksReceiver() || !call.isReceiver(value)));
    List<Term> operands = new ArrayList<>(passed.actuals.stream().map(Value::term).toList());
    if (object != null) {
      operands.add(0, object);
    }
    Variable result = IrBuilder.temporary(body.domain(call.method.getReturnType()));
    boolean isForeign = !body.sharesTopLevel(target);
    body.code.emit(new Statement.Inline(callee, operands, result, isForeign, call.site));
    new UsualOutcomes(call).markFollowed(callee, operands, result);
    if (object != null && (call.isConstructor || returnsReceiver(callee))) {
      return object;
    }
    inlining.classMadeBy(target).ifPresent(type -> body.locals.exactClasses.put(result, type));
    return result;
  }

  /**
   * Whether the call may run an override of a getter that was out of sight when the helper's class
   * file was written. Its stored body has no branch for that one.
   */
  Term runsLaterOverride() {
    if (!isFollowed() || body.sources.hasSource(target)) {
      return Terms.FALSE;
    }
    List<Term> tests = new ArrayList<>();
    for (GetterAssumption assumed : call.services.effects().getterCalls(target)) {
      for (Deviation each : body.contracts.getters().deviations(assumed.getter())) {
        if (!assumed.overrides().contains(each.test().key())) {
          tests.add(Terms.apply(each.test(), body.code.choose(Domain.REFERENCE)));
        }
      }
    }
    return Terms.or(tests);
  }

  private Inlining.@Nullable Helper helper() {
    Inlining.Helper helper =
        exactClass == null
            ? inlining.at(target, body.type, call.site)
            : inlining.at(target, body.type, call.site, exactClass);
    if (helper == null || !body.doubts.includeAny(call.services.effects().getterCalls(target))) {
      return helper;
    }
    return body.sharesTopLevel(target) ? inlining.doubting(target, exactClass, body.doubts) : null;
  }

  private boolean isFollowed() {
    if (!body.followsHelpers || call.makesSubclass || Platform.isJdk(target)) {
      return false;
    } else if (call.isConstructor) {
      // The call rule already says what such a record holds.
      return call.owner.getKind() != ElementKind.RECORD || !body.contracts.keepsArguments(target);
    } else if (call.isSuper) {
      return false;
    }
    boolean isSure =
        !Dispatch.isOverridable(target) || body.java.dispatch().sureBody(target) != null;
    if (exactClass == null) {
      return isSure && asksNothing(call.signature);
    }
    // A guard may be part of a protocol, whose steps only their contracts describe.
    return call.signature.requires().isEmpty()
        && ((isSure && target.equals(call.method)) || body.mode != Body.Mode.DEFINE || isOwnLeaf())
        && !call.services.packing().readsUnsetField(target, passed.operandValues(), call.site);
  }

  /** Cycles are looked for among the methods that calls name, and a leaf closes no other. */
  private boolean isOwnLeaf() {
    return body.sharesTopLevel(target)
        && call.services.callGraph().callees(target).stream().allMatch(Platform::isJdk);
  }

  private static boolean asksNothing(Signature signature) {
    return signature.requires().isEmpty()
        && signature.parameters().stream().allMatch(slot -> slot.type().refinements().isEmpty());
  }

  /** Another class's body was lowered with no sight of the overrides in this file. */
  private boolean isCalledBackUnseen() {
    return !body.sharesTopLevel(target)
        && call.services.effects().callsBack(target, call.site.path());
  }

  /**
   * A constructor's footprint can show that it changes only what it makes, where its steps do not.
   * One that shares an object whose own constructor is being checked has rules of its own.
   */
  private boolean gainsByFollowing(Definition constructor, Summary view) {
    if (call.receiver != null) {
      return body.mode == Body.Mode.DEFINE || !view.isOpen();
    }
    return !constructor
            .body()
            .any(
                step ->
                    step instanceof Statement.Havoc havoc
                        && havoc.frame().reach() != Frame.Reach.EXACT)
        || body.doubts
            .widen(
                call.services.effects().footprint(call.site.path(), target, call.argumentTrees()))
            .writesShared();
  }

  private static boolean returnsReceiver(Definition callee) {
    List<Term> results = results(callee);
    return !results.isEmpty() && results.stream().allMatch(callee.parameters().get(0)::equals);
  }

  private static List<Term> results(Definition callee) {
    List<Term> results = new ArrayList<>();
    callee
        .body()
        .forEach(
            step -> {
              if (step instanceof Statement.Assign exit && exit.target() == callee.result()) {
                results.add(exit.value());
              }
            });
    return results;
  }
}
