package dev.assay.lower.call;

import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Dispatch;
import dev.assay.java.Members;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a call means for totality, and for the inference of its callee's precondition. */
record TotalCalls(Invocation call, Body body, CallServices services, ExecutableElement method) {
  private static final String PROMISE = "the promise to end and return normally";

  TotalCalls(Invocation call) {
    this(call, call.body, call.services, call.method);
  }

  void lower(Arguments passed) {
    if (body.mode == Body.Mode.DEFINE || call.isTrusted) {
      return;
    }
    if (body.mode == Body.Mode.CLASSIFY
        || (body.ownsBodyOf(method) && services.routines().hasKnownCallers(method))) {
      List<ExecutableElement> targets = new ArrayList<>(List.of(method));
      targets.addAll(call.isSuper ? List.of() : services.callGraph().overriders(method));
      targets.stream()
          .map(services.routines()::of)
          .forEach(each -> body.code.emit(new Statement.Call(each, passed.operands(), call.site)));
    }
    if (body.isTotal) {
      whyNot(passed).ifPresent(why -> refuse(Key.TOTAL, PROMISE, why));
      if (mayCallItself()) {
        refuse(Key.TERMINATION, "the promise to end", "it may come back to this function");
      }
    }
  }

  /** For a call whose callee has no contract. */
  void requireTotal() {
    body.environment.whyNotTotal(method).ifPresent(why -> refuse(Key.TOTAL, PROMISE, why));
  }

  private void refuse(Key key, String rule, String why) {
    body.code.refuse(key, call.site, call.culprit(), rule, "a total callee, but " + why);
  }

  private Optional<String> whyNot(Arguments passed) {
    if (call.signature.isLibrary()) {
      for (int i = 0; i < call.arguments.size(); i++) {
        ExecutableElement function =
            call.arguments.get(i).isFunction() ? null : callback(i, passed.written.get(i));
        if (function != null && !body.contracts.signature(function).isTotal()) {
          return Optional.of(
              "it calls "
                  + Members.name(function)
                  + " on an argument, and that is not known to be total");
        }
      }
    }
    boolean isOnOwnCycle =
        body.mode == Body.Mode.CLASSIFY
            && body.owner instanceof ExecutableElement own
            && !Dispatch.isOverridable(method)
            && services.callGraph().reaches(method, own);
    boolean isIntrinsic =
        !call.isConstructor
            && !call.isJdk
            && body.vocabulary.intrinsic(method, passed.operands()).isPresent();
    // A body that is in the sources counts, whatever a stub says of it.
    boolean isStubbed = call.signature.isLibrary() && body.sources.body(method) != null;
    if ((call.signature.isTotal() && !isStubbed) || isOnOwnCycle || isIntrinsic) {
      return Optional.empty();
    }
    return !services.dispatch().isFixed(method) && !call.isSuper && !call.isJdk
        ? Optional.of(Members.name(method) + " can be overridden and is not declared @Total")
        : body.environment.whyNotTotal(method);
  }

  private @Nullable ExecutableElement callback(int index, Value argument) {
    TypeMirror formal =
        method.getParameters().get(Math.min(index, method.getParameters().size() - 1)).asType();
    if (body.java.functions().isFunction(formal)) {
      return body.java
          .functions()
          .method(argument.java())
          .or(() -> body.java.functions().method(formal))
          .orElseThrow();
    }
    return body.contracts.printsArguments(method)
            && argument.isReference()
            && !call.isInert(argument.java())
        ? body.java.implicitCalls().toStringOf(argument.java())
        : null;
  }

  /** Whether a total lambda may call itself. A function that it captures was made before it. */
  private boolean mayCallItself() {
    ExecutableElement implemented = body.implemented;
    if (implemented == null
        || !(method.equals(implemented) || services.callGraph().reaches(method, implemented))) {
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
