package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.summary.model.Behaviour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Answers {@link CallbackQuestion}s with the overrides in sight. Each group is made once. */
final class CallbackGroups {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Map<CallbackQuestion, List<Callees>> answers = new HashMap<>();
  private final Map<List<Object>, List<Callees.Group>> groups = new HashMap<>();

  CallbackGroups(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
  }

  List<Callees> answer(CallbackQuestion question) {
    return answers.computeIfAbsent(question, this::find);
  }

  private List<Callees> find(CallbackQuestion question) {
    CallbackQuestion.Subject subject = question.subject();
    List<TypeElement> classes =
        subject.made().isEmpty() ? inference.overrides.classesOf(subject) : subject.made();
    Callees.Sight sight =
        question.isFar()
            ? Callees.Sight.NOWHERE
            : !subject.made().isEmpty() || program.contracts().summaries().knows(subject.type())
                ? Callees.Sight.EVERYWHERE
                : Callees.Sight.SAME_FILE;
    TypeElement wrapper = sight == Callees.Sight.SAME_FILE ? subject.wrapper() : null;
    return groups
        .computeIfAbsent(
            List.of(classes, sight, question.choice(), wrapper == null ? "" : wrapper),
            unused -> split(methods(classes, question.choice()), sight, wrapper))
        .stream()
        .map(group -> new Callees(group, question.isReadOnly()))
        .toList();
  }

  private List<ExecutableElement> methods(
      List<TypeElement> classes, CallbackQuestion.Choice choice) {
    return classes.stream()
        .filter(inference.overrides::isKnown)
        .flatMap(each -> choice.in(each, inference.overrides).stream())
        .distinct()
        .toList();
  }

  /** A decorator may wrap another of its class, but is taken not to wrap itself. */
  private List<Callees.Group> split(
      List<ExecutableElement> methods, Callees.Sight sight, @Nullable TypeElement wrapper) {
    List<ExecutableElement> own = new ArrayList<>();
    List<ExecutableElement> others = new ArrayList<>();
    for (ExecutableElement method : methods) {
      boolean isOwn = wrapper != null && program.types().isSubclass(wrapper, Nodes.owner(method));
      (isOwn ? own : others).add(method);
    }
    return Stream.of(group(own, Callees.Sight.NOWHERE), group(others, sight))
        .filter(group -> !group.code.isEmpty() || !group.stored.isEmpty())
        .toList();
  }

  private Callees.Group group(List<ExecutableElement> methods, Callees.Sight sight) {
    List<TreePath> code = new ArrayList<>();
    List<Behaviour> stored = new ArrayList<>();
    for (ExecutableElement method : methods) {
      TreePath body = program.sources().body(method);
      if (body != null) {
        code.add(body);
      } else {
        inference.stored.body(method).ifPresent(stored::add);
      }
    }
    return new Callees.Group(code, stored, sight, /* isAnswer= */ true);
  }
}
