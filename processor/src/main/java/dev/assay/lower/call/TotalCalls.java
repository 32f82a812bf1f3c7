package dev.assay.lower.call;

import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Dispatch;
import dev.assay.java.Members;
import dev.assay.java.TreeSite;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ExpectedFailures;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Frames;
import dev.assay.summary.graph.CallGraph;
import dev.assay.summary.graph.Passed;
import dev.assay.summary.model.Footprint;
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
        || (body.environment.watchesCallsTo(method)
            && !new ExpectedFailures(body).covers(call.site))
        || (body.ownsBodyOf(method) && services.routines().hasKnownCallers(method))) {
      body.code.emit(
          new Statement.Call(services.routines().of(method), passed.operands(), call.site));
    }
    recur(passed.operands());
    if (body.isTotal) {
      whyNot(passed).ifPresent(this::refuse);
    }
  }

  /** Gives termination the other ways in which the call may come back: overrides and callbacks. */
  void recur(List<Term> operands) {
    if (body.mode != Body.Mode.CLASSIFY || !(body.owner instanceof ExecutableElement own)) {
      return;
    }
    TypeMirror receiver = call.receiver == null ? call.owner.asType() : call.receiver.java();
    for (CallGraph.Target target :
        services.callGraph().recursiveTargets(own, call.site.path(), method, receiver)) {
      if (target.isCallback() || !target.method().equals(method)) {
        enter(target, operands);
      }
    }
  }

  /** Before a callback, code that is not in sight may have changed any state. */
  private void enter(CallGraph.Target target, List<Term> operands) {
    Routine routine = services.routines().of(target.method());
    body.code.aside(
        () -> {
          if (target.isCallback()) {
            operands.forEach(body.code::escape);
            body.code.havoc(Frame.shared(new Frames(body).symbols(Footprint.EVERYTHING)));
          }
          List<Term> values = new ArrayList<>();
          for (Variable parameter : routine.parameters()) {
            Passed passed =
                values.size() < target.operands().size()
                    ? target.operands().get(values.size())
                    : null;
            boolean isKnown =
                passed != null && passed.isKnown() && passed.operand() < operands.size();
            values.add(
                passed != null && isKnown
                    ? value(parameter, operands.get(passed.operand()), passed.isSmaller())
                    : body.code.choose(parameter.domain()));
          }
          body.code.emit(new Statement.Call(routine, values, call.site));
        });
  }

  private Term value(Variable parameter, Term operand, boolean isSmaller) {
    if (operand.sort() == parameter.sort() && !isSmaller) {
      return operand;
    }
    Term value = body.code.choose(parameter.domain());
    if (operand.sort() == Sort.REFERENCE && value.sort() == Sort.REFERENCE) {
      body.code.assume(Terms.less(Terms.height(value), Terms.height(operand)));
    } else if (operand.sort() == Sort.INTEGER && value.sort() == Sort.INTEGER) {
      body.code.assume(Terms.or(Terms.less(operand, Terms.ZERO), Terms.less(value, operand)));
    }
    return value;
  }

  /** For the constructor of an anonymous class, which runs its initialisers and has no contract. */
  void lowerInitialisers() {
    if (body.mode == Body.Mode.CLASSIFY) {
      enter(new CallGraph.Target(method, List.of(), true), List.of());
    }
    if (isOnOwnCycle()) {
      return;
    }
    whyNotByItsBody().ifPresent(this::refuse);
  }

  private void refuse(String why) {
    refuse(body, Key.TOTAL, call.site, method, PROMISE, why);
  }

  /** Refuses the calls by which a total lambda or method reference may come back to itself. */
  static void refuseReentries(
      Body body, CallGraph graph, TreeSite function, ExecutableElement implemented) {
    for (CallGraph.Reentry call : graph.reentries(function.tree(), implemented)) {
      refuse(
          body,
          Key.TERMINATION,
          new TreeSite(call.site()),
          call.callee(),
          "the promise to end",
          "it may come back to this function");
    }
  }

  private static void refuse(
      Body body, Key key, TreeSite site, ExecutableElement callee, String rule, String why) {
    Claim.Wording wording =
        new Claim.Wording(
            Headline.breach("this call to " + Members.name(callee), rule),
            "a total callee, but " + why,
            "",
            why);
    body.code.aside(() -> body.code.check(Terms.FALSE, key, site, () -> wording));
  }

  private Optional<String> whyNot(Arguments passed) {
    if (call.signature.isTotal() && services.effects().mayRunStream(call.site.path(), method)) {
      return Optional.of("it may run a stream, and that is not known to be total");
    }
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

    boolean isIntrinsic =
        !call.isConstructor
            && !call.isJdk
            && body.vocabulary.intrinsic(method, passed.operands()).isPresent();
    // A body that is in the sources counts, whatever a stub says of it.
    boolean isStubbed = call.signature.isLibrary() && body.sources.body(method) != null;
    if ((call.signature.isTotal() && !isStubbed) || isOnOwnCycle() || isIntrinsic) {
      return Optional.empty();
    }
    return !services.dispatch().isFixed(method) && !call.isSuper && !call.isJdk
        ? Optional.of(Members.name(method) + " can be overridden and is not declared @Total")
        : whyNotByItsBody();
  }

  private Optional<String> whyNotByItsBody() {
    return body.environment
        .whyNotTotal(method)
        .filter(
            why ->
                !(body.mode == Body.Mode.VERIFY
                    && body.owner instanceof ExecutableElement own
                    && body.environment.sharesRecursion(own, method)));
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

  /** Whether the callee is being classified along with this body. */
  private boolean isOnOwnCycle() {
    return body.mode == Body.Mode.CLASSIFY
        && body.owner instanceof ExecutableElement own
        && !Dispatch.isOverridable(method)
        && services.callGraph().reaches(method, own);
  }
}
