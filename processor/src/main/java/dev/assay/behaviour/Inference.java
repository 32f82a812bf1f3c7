package dev.assay.behaviour;

import com.sun.source.util.TreePath;
import dev.assay.contract.Effect;
import dev.assay.effects.Behaviour;
import dev.assay.effects.Summaries;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The readers that turn trees into behaviours for one purpose, and what they have read. */
final class Inference {
  private final Program program;
  private final Purpose purpose;
  private final Origins origins;
  private final Summaries summaries = new Summaries();
  private final Map<Object, Behaviour> behaviours = new HashMap<>();
  private final Calls calls;
  private final Functions functions;
  private final ImpliedCalls implied;
  private @Nullable Inference withinFile;

  Inference(Program program, Purpose purpose) {
    this.program = program;
    this.purpose = purpose;
    this.origins = new Origins(program, purpose);
    this.calls = new Calls(this);
    this.functions = new Functions(this);
    this.implied = new ImpliedCalls(this);
  }

  Program program() {
    return program;
  }

  Purpose purpose() {
    return purpose;
  }

  Origins origins() {
    return origins;
  }

  Summaries summaries() {
    return summaries;
  }

  Calls calls() {
    return calls;
  }

  Functions functions() {
    return functions;
  }

  /** One run of a method, a constructor or a lambda, or the initialisation of a class. */
  Behaviour behaviour(TreePath code) {
    return behaviours.computeIfAbsent(
        code.getLeaf(), unused -> new Behaviour(() -> BodyReader.read(this, code, Frame.of(code))));
  }

  ImpliedCalls implied() {
    return implied;
  }

  /** The inference that code is checked with against a bound. */
  Inference against(Bound bound) {
    if (!bound.allowed().contains(Effect.EXTERN)) {
      return this;
    } else if (withinFile == null) {
      withinFile = new Inference(program, Purpose.EFFECTS_WITHIN_FILE);
    }
    return withinFile;
  }
}
