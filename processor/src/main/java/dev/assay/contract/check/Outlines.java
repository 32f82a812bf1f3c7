package dev.assay.contract.check;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Outline.Kind;
import dev.assay.contract.check.Outline.Step;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.predicate.PredicateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Which members are generated, and their outlines, from source or from class files.
 *
 * <p>A <i>staged</i> field is a generated one that starts with its default value and is filled in
 * later. A <i>builder</i> is a class that has one.
 */
final class Outlines {
  /** The element of {@code Resolved} that holds a method's outline, or a field's mark. */
  static final String ELEMENT = "generated";

  private static final List<String> STAGED = List.of("STAGED");

  private final DeclarationContext program;
  private final Problems problems;
  private final Map<ExecutableElement, Optional<Outline>> outlines = new HashMap<>();
  private final Map<TypeElement, List<VariableElement>> staged = new HashMap<>();
  private @Nullable Map<TypeElement, List<TypeElement>> subclasses;

  Outlines(DeclarationContext program, Problems problems) {
    this.problems = problems;
    this.program = program;
  }

  Optional<Outline> of(ExecutableElement method) {
    Optional<Outline> known = outlines.get(method);
    if (known == null) {
      known = Platform.isJdk(method) ? Optional.empty() : read(method);
      outlines.put(method, known);
    }
    return known;
  }

  /** Whether a processor wrote the method, so that what is annotated on it is only a copy. */
  boolean isGenerated(ExecutableElement method) {
    return of(method).filter(outline -> !outline.has(Kind.WRITTEN)).isPresent();
  }

  boolean isStaged(Element field) {
    return field.getKind() == ElementKind.FIELD && stagedIn(Nodes.owner(field)).contains(field);
  }

  boolean isBuilder(TypeElement type) {
    return program.types().ancestors(type).stream().anyMatch(each -> !stagedIn(each).isEmpty());
  }

  /** What a class file must hold for a member. */
  List<String> stored(Element member) {
    return member instanceof ExecutableElement method
        ? of(method).map(outline -> outline.write(program.types())).orElse(List.of())
        : isStaged(member) ? STAGED : List.of();
  }

  /** The methods of this compilation that override one. */
  List<ExecutableElement> overriders(ExecutableElement method) {
    if (subclasses == null) {
      subclasses = new HashMap<>();
      for (TreePath path : program.sources().allClasses()) {
        TypeElement type = Nodes.declaredClass(path.getLeaf());
        for (TypeElement ancestor : program.types().ancestors(type)) {
          subclasses.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(type);
        }
      }
    }
    return subclasses.getOrDefault(Nodes.owner(method), List.of()).stream()
        .flatMap(
            type ->
                ElementFilter.methodsIn(
                    program.members().declared(type, method.getSimpleName().toString()))
                    .stream())
        .filter(each -> program.members().overridden(each).contains(method))
        .toList();
  }

  /** Whether no override in sight was written by the user. */
  boolean runsAsGenerated(ExecutableElement method) {
    return overriders(method).stream().allMatch(this::isGenerated);
  }

  private List<VariableElement> stagedIn(TypeElement type) {
    return staged.computeIfAbsent(
        type,
        key ->
            Platform.isJdk(type)
                ? List.of()
                : ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                    .filter(
                        field ->
                            Nodes.isPrivate(field)
                                && !Nodes.isStatic(field)
                                && !Nodes.isFinal(field)
                                && startsUnset(field))
                    .toList());
  }

  private boolean startsUnset(VariableElement field) {
    if (!program.sources().hasSource(field)) {
      return storedOn(field).equals(STAGED);
    }
    TreePath path = program.sources().declaration(field);
    return path != null
        && isGenerated(path)
        && ((VariableTree) path.getLeaf()).getInitializer() == null
        && (GeneratedCode.isInserted(path.getLeaf())
            || ElementFilter.constructorsIn(Nodes.owner(field).getEnclosedElements()).stream()
                .anyMatch(this::setsNothing));
  }

  private boolean setsNothing(ExecutableElement constructor) {
    TreePath body = program.sources().body(constructor);
    return body != null
        && !Nodes.delegates((MethodTree) body.getLeaf())
        && Nodes.all(body.getLeaf(), part -> Nodes.assigned(part) == null);
  }

  private boolean isGenerated(TreePath member) {
    return GeneratedCode.isInserted(member.getLeaf())
        || isInRefinedFile(Objects.requireNonNull(Nodes.element(member.getLeaf())));
  }

  /** A generated file into which no refinement was copied is checked like any other source. */
  private boolean isInRefinedFile(Element member) {
    return GeneratedCode.isInGeneratedFile(member)
        && program.declarations().isAnnotated(Nodes.owner(member));
  }

  private List<String> storedOn(Element member) {
    return program
        .declarations()
        .of(member)
        .resolved()
        .map(note -> note.texts(ELEMENT))
        .orElse(List.of());
  }

  private Optional<Outline> read(ExecutableElement method) {
    boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
    if (!program.sources().hasSource(method)) {
      List<String> lines = storedOn(method);
      if (lines.isEmpty()) {
        return Optional.empty();
      }
      Optional<Outline> outline = Outline.read(lines, method, program);
      if (outline.isEmpty()) {
        problems.report(
            program.declarations().of(method).resolved().orElseThrow(),
            new PredicateException(
                "the generated code is malformed, or names a member that is not on the class path"));
      }
      return outline.map(
          stored -> isAbstract ? withImplementations(method, stored.steps()) : stored);
    }
    TreePath path = program.sources().declaration(method);
    if (path == null) {
      return Optional.empty();
    }
    boolean isGenerated = isGenerated(path);
    if (isAbstract && isGenerated) {
      return Optional.of(
          withImplementations(method, List.of(new Step(Kind.THIS, null, List.of(), ""))));
    } else if (isAbstract) {
      // The user declares it for a processor to implement, as with AutoValue's builders.
      boolean isForProcessor =
          !method.getParameters().isEmpty()
              && overriders(method).stream().anyMatch(this::isInRefinedFile);
      return isForProcessor
          ? Optional.of(
              withImplementations(method, List.of(new Step(Kind.WRITTEN, null, List.of(), ""))))
          : Optional.empty();
    }
    return program.sources().body(method) != null && (isGenerated || isBuilder(Nodes.owner(method)))
        ? Optional.of(new OutlineReader(path).read(!isGenerated))
        : Optional.empty();
  }

  private Outline withImplementations(ExecutableElement method, List<Step> known) {
    Set<Step> steps = new LinkedHashSet<>(known);
    overriders(method).stream()
        .filter(each -> !each.getModifiers().contains(Modifier.ABSTRACT) && of(each).isPresent())
        .forEach(each -> steps.add(new Step(Kind.IMPLEMENTATION, each, List.of(), "")));
    return new Outline(List.copyOf(steps));
  }
}
