package dev.assay.lower.call;

import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.LoweringMode;
import dev.assay.lower.body.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a call means for totality, and for the inference of its callee's precondition. */
final class TotalCalls {
  private static final String PROMISE = "the promise to end and return normally";

  private final Invocation call;
  private final Body body;
  private final ExecutableElement method;

  TotalCalls(Invocation call) {
    this.call = call;
    this.body = call.body;
    this.method = call.method;
  }

  void lower(Arguments passed) {
    if (body.mode == LoweringMode.DEFINE || call.isTrusted) {
      return;
    }
    if (body.mode == LoweringMode.CLASSIFY
        || (call.services.sources().ownBody(method, body.type) != null
            && call.services.routines().hasKnownCallers(method))) {
      List<ExecutableElement> targets = new ArrayList<>(List.of(method));
      targets.addAll(call.isSuper ? List.of() : call.services.callGraph().overriders(method));
      targets.forEach(
          each ->
              body.code.emit(
                  new Statement.Call(
                      call.services.routines().of(each), passed.operands(), call.site)));
    }
    if (body.isTotal) {
      whyNot(passed).ifPresent(why -> refuse(Key.TOTAL, PROMISE, why));
      if (isKnot()) {
        refuse(Key.TERMINATION, "the promise to end", "it may come back to this function");
      }
    }
  }

  /** For a call whose callee has no contract. */
  void requireTotal() {
    body.environment.whyNotTotal(method).ifPresent(why -> refuse(Key.TOTAL, PROMISE, why));
  }

  private void refuse(Key key, String rule, String why) {
    String name = Members.name(method);
    body.code.aside(
        () ->
            body.code.check(
                Terms.FALSE,
                key,
                call.site,
                () ->
                    new Claim.Wording("this call to " + name, rule, "a total callee, but " + why)));
  }

  private Optional<String> whyNot(Arguments passed) {
    if (call.signature.isLibrary()) {
      for (int i = 0; i < call.arguments.size(); i++) {
        ExecutableElement function =
            call.arguments.get(i).isFunction() ? null : callback(i, passed.written().get(i));
        if (function != null && !body.contracts.signature(function).isTotal()) {
          return Optional.of(
              "it calls "
                  + Members.name(function)
                  + " on an argument, and that is not known to be total");
        }
      }
    }
    boolean isOnOwnCycle =
        body.mode == LoweringMode.CLASSIFY
            && body.owner instanceof ExecutableElement own
            && !Nodes.isOverridable(method)
            && call.services.callGraph().reaches(method, own);
    boolean isIntrinsic =
        !Nodes.isConstructor(method)
            && !Nodes.isPlatform(method)
            && body.vocabulary.intrinsic(method, passed.operands()).isPresent();
    if ((call.signature.isTotal() && !(call.signature.isLibrary() && isOverriddenHere()))
        || isOnOwnCycle
        || isIntrinsic) {
      return Optional.empty();
    }
    return !call.services.dispatch().isFixed(method) && !call.isSuper && !Nodes.isPlatform(method)
        ? Optional.of(Members.name(method) + " can be overridden and is not declared @Total")
        : body.environment.whyNotTotal(method);
  }

  /** A stub's word is not taken for a body that can be read. */
  private boolean isOverriddenHere() {
    return call.services.sources().body(method) != null;
  }

  private @Nullable ExecutableElement callback(int index, Value argument) {
    TypeMirror formal =
        method.getParameters().get(Math.min(index, method.getParameters().size() - 1)).asType();
    if (body.members.isFunction(formal)) {
      return body.members.function(argument.java()) != null
          ? body.members.function(argument.java())
          : body.members.function(formal);
    }
    return body.contracts.printsArguments(method)
            && argument.isReference()
            && !call.services.writes().isInert(argument.java())
        ? body.members.withoutParameters(argument.java(), "toString", "java.lang.Object")
        : null;
  }

  /**
   * A function that a total lambda captures is older than it; any other may be the lambda itself.
   */
  private boolean isKnot() {
    ExecutableElement implemented = body.implemented;
    if (implemented == null
        || !(method.equals(implemented)
            || call.services.callGraph().reaches(method, implemented))) {
      return false;
    }
    return !(method.equals(implemented)
        && call.receiver != null
        && call.receiver.term() instanceof Variable variable
        && !variable.name().isEmpty()
        && variable != body.self
        && body.captured.contains(variable));
  }
}
