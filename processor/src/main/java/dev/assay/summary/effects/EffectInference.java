package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import dev.assay.summary.model.Summaries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Turns trees into behaviours in one {@link InferenceMode}, and caches them. */
final class EffectInference {
  /** The most actions that are listed for one body, where no message has to trace them. */
  private static final int LARGEST_SUMMARY = 1024;

  final AnalysedProgram program;
  final InferenceMode mode;
  final Origins origins;
  final Summaries summaries;
  private final Map<Object, Behaviour> behaviours = new HashMap<>();
  private final Map<Tree, Behaviour> deferred = new HashMap<>();
  final ExposureSteps exposure;
  final Overrides overrides;
  final CallbackSteps callbacks;
  final StreamCursors cursors;
  private final FunctionCandidates candidates;
  final DeclaredSteps declared;
  final CallSteps calls;
  final FunctionSteps functions;
  final ImplicitSteps implicit;
  final CallbackGroups groups;
  final StoredBehaviours stored;
  final StoredOrigins storedOrigins;
  private @Nullable EffectInference withinFile;

  EffectInference(AnalysedProgram program, InferenceMode mode) {
    this.program = program;
    this.mode = mode;
    this.summaries =
        new Summaries(mode == InferenceMode.FOOTPRINTS ? LARGEST_SUMMARY : Integer.MAX_VALUE);
    this.exposure = new ExposureSteps(program);
    this.stored = new StoredBehaviours(this);
    this.storedOrigins = new StoredOrigins(this);
    this.origins = new Origins(program, mode, storedOrigins);
    this.overrides = new Overrides(program, stored, mode == InferenceMode.FOOTPRINTS);
    this.groups = new CallbackGroups(this);
    this.callbacks = new CallbackSteps(this);
    this.cursors = new StreamCursors(this);
    this.candidates = new FunctionCandidates(program, overrides);
    this.declared = new DeclaredSteps(this, program, program.contracts(), program.library());
    this.calls = new CallSteps(this, program, declared);
    this.functions = new FunctionSteps(this);
    this.implicit = new ImplicitSteps(this);
  }

  /** Declares a fact of this mode. One that reads no other file has no use for any. */
  <T> StoredFact<T> declare(String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    return program
        .contracts()
        .summaries()
        .declare(
            mode + " " + name,
            codec,
            mode == InferenceMode.EFFECTS_WITHIN_FILE ? member -> Optional.empty() : inference);
  }

  /** One run of a method's own body, which is in source or summarised in a class file. */
  Optional<Behaviour> behaviour(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    return body == null ? stored.body(method) : Optional.of(behaviour(body));
  }

  /** A run of each override and function in a group. */
  List<Behaviour> behaviours(Callees.Group group) {
    return Stream.concat(group.code.stream().map(this::calledBack), group.stored.stream()).toList();
  }

  /** A run of an override, or of a function that a library object keeps. */
  Behaviour calledBack(TreePath code) {
    return code.getLeaf() instanceof MethodTree ? behaviour(code) : later(code);
  }

  /** One run of a method, a constructor or a lambda, or the initialisation of a class. */
  Behaviour behaviour(TreePath code) {
    return behaviours.computeIfAbsent(
        code.getLeaf(),
        unused -> new Behaviour(() -> BodyReader.read(this, code, AllocationScope.of(code))));
  }

  /**
   * Any later use of a lambda, a method reference, a local class or a library object that keeps
   * functions.
   */
  Behaviour later(TreePath code) {
    if (code.getLeaf() instanceof LambdaExpressionTree) {
      return behaviour(code);
    }
    return deferred.computeIfAbsent(code.getLeaf(), tree -> new Behaviour(() -> laterSteps(code)));
  }

  private List<Step> laterSteps(TreePath code) {
    if (code.getLeaf() instanceof ClassTree type) {
      return members(code, type);
    } else if (code.getLeaf() instanceof NewClassTree) {
      // Unknown code counts where it is passed. At later calls the functions in sight stand for it.
      CallSite creation = CallSite.written(code, AllocationScope.OUTSIDE, program);
      return List.of(
          new Step.Translated(
              functions.callbacks(creation, AllocationScope.OUTSIDE),
              action ->
                  List.of(
                      action instanceof Action.Perform ? candidates.keptBy(creation) : action)));
    }
    return calls.steps(CallSite.referenced(code), AllocationScope.OUTSIDE);
  }

  private List<Step> members(TreePath path, ClassTree type) {
    List<Step> steps = new ArrayList<>(ExposureSteps.defer(path, behaviour(path)));
    for (TreePath member : TreePaths.children(path, type.getMembers())) {
      if (member.getLeaf() instanceof MethodTree method && method.getBody() != null) {
        steps.addAll(ExposureSteps.defer(member, behaviour(member)));
      } else if (member.getLeaf() instanceof ClassTree) {
        steps.addAll(ExposureSteps.defer(member, later(member)));
      }
    }
    return steps;
  }

  void trim() {
    behaviours.values().forEach(Behaviour::trim);
    deferred.values().forEach(Behaviour::trim);
    if (withinFile != null) {
      withinFile.trim();
    }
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
