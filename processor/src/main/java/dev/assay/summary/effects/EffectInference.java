package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Summaries;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The readers that turn trees into behaviours for one purpose, and what they have read. */
final class EffectInference {
  private final AnalysedProgram program;
  private final InferenceMode purpose;
  private final Origins origins;
  private final Summaries summaries = new Summaries();
  private final Map<Object, Behaviour> behaviours = new HashMap<>();
  private final CallSteps calls;
  private final FunctionSteps functions;
  private final ImpliedCalls implied;
  private @Nullable EffectInference withinFile;

  EffectInference(AnalysedProgram program, InferenceMode purpose) {
    this.program = program;
    this.purpose = purpose;
    this.origins = new Origins(program, purpose);
    this.calls = new CallSteps(this);
    this.functions = new FunctionSteps(this);
    this.implied = new ImpliedCalls(this);
  }

  AnalysedProgram program() {
    return program;
  }

  InferenceMode purpose() {
    return purpose;
  }

  Origins origins() {
    return origins;
  }

  Summaries summaries() {
    return summaries;
  }

  CallSteps calls() {
    return calls;
  }

  FunctionSteps functions() {
    return functions;
  }

  /** One run of a method, a constructor or a lambda, or the initialisation of a class. */
  Behaviour behaviour(TreePath code) {
    return behaviours.computeIfAbsent(
        code.getLeaf(),
        unused -> new Behaviour(() -> BodyReader.read(this, code, AllocationScope.of(code))));
  }

  ImpliedCalls implied() {
    return implied;
  }

  /** The inference that code is checked with against a bound. */
  EffectInference against(Bound bound) {
    if (!bound.allowed().contains(EffectKind.EXTERN)) {
      return this;
    } else if (withinFile == null) {
      withinFile = new EffectInference(program, InferenceMode.EFFECTS_WITHIN_FILE);
    }
    return withinFile;
  }
}
