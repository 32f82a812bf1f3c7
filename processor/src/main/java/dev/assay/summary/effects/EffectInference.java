package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Summaries;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns trees into behaviours in one {@link InferenceMode}, and caches them. */
final class EffectInference {
  final AnalysedProgram program;
  final InferenceMode mode;
  final Origins origins;
  final Summaries summaries = new Summaries();
  private final Map<Object, Behaviour> behaviours = new HashMap<>();
  final CallSteps calls;
  final FunctionSteps functions;
  final ImplicitSteps implicit;
  private @Nullable EffectInference withinFile;

  EffectInference(AnalysedProgram program, InferenceMode mode) {
    this.program = program;
    this.mode = mode;
    this.origins = new Origins(program, mode);
    DeclaredSteps declared =
        new DeclaredSteps(this, program, program.contracts(), program.library());
    this.calls = new CallSteps(this, program, declared);
    this.functions = new FunctionSteps(this);
    this.implicit = new ImplicitSteps(this);
  }

  /** One run of a method, a constructor or a lambda, or the initialisation of a class. */
  Behaviour behaviour(TreePath code) {
    return behaviours.computeIfAbsent(
        code.getLeaf(),
        unused -> new Behaviour(() -> BodyReader.read(this, code, AllocationScope.of(code))));
  }

  /** The inference to use when code is checked against this bound. */
  EffectInference against(Bound bound) {
    if (!bound.allowed().contains(EffectKind.EXTERN)) {
      return this;
    } else if (withinFile == null) {
      withinFile = new EffectInference(program, InferenceMode.EFFECTS_WITHIN_FILE);
    }
    return withinFile;
  }
}
