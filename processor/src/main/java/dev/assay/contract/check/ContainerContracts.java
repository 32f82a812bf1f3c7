package dev.assay.contract.check;

import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.predicate.PredicateException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What stubs say of containers, and of the way that their elements take through a method. */
public final class ContainerContracts {
  private final DeclarationContext program;
  private final Problems problems;
  private final PipelineContracts pipelines;
  private final Map<ExecutableElement, ElementFlow> flows = new HashMap<>();

  ContainerContracts(DeclarationContext program, Problems problems) {
    this.program = program;
    this.problems = problems;
    this.pipelines = new PipelineContracts(program, problems);
  }

  public PipelineContracts pipelines() {
    return pipelines;
  }

  /** Whether this is a library's container into which nothing can be put. */
  public boolean isReadOnly(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element != null
        && !element.getTypeParameters().isEmpty()
        && isMarked(element, Qual.READ_ONLY);
  }

  /** Whether a result of a type variable is always a value of it, and no null for a missing one. */
  public boolean neverDefaults(ExecutableElement method) {
    return Nodes.owner(method).getKind() == ElementKind.RECORD
        || inheritsMark(method, Qual.NEVER_DEFAULTS);
  }

  /** Whether the method cannot tell equal arguments apart. */
  public boolean comparesByEquals(ExecutableElement method) {
    return inheritsMark(method, Qual.COMPARES_BY_EQUALS);
  }

  /** Whether it stores its receiver's elements in an array, whatever its type variable says. */
  public boolean copiesElements(ExecutableElement method) {
    return method.getTypeParameters().size() == 1 && inheritsMark(method, Qual.COPIES_ELEMENTS);
  }

  /** The receiver's method that says how many elements are copied. */
  public Optional<ExecutableElement> copiedCount(ExecutableElement method) {
    return program
        .members()
        .withOverridden(method)
        .flatMap(
            each ->
                program.declarations().of(each).notes(Qual.COPIES_ELEMENTS).stream()
                    .flatMap(
                        note ->
                            program
                                .members()
                                .withoutParameters(Nodes.owner(each).asType(), note.text("count"))
                                .stream()))
        .findFirst();
  }

  /** The flow in the nearest stub that states one. */
  public ElementFlow flow(ExecutableElement method) {
    return flows.computeIfAbsent(
        method,
        unused ->
            program
                .members()
                .withOverridden(method)
                .map(program.declarations()::of)
                .filter(Declaration::isStub)
                .map(this::read)
                .filter(flow -> !flow.equals(ElementFlow.UNKNOWN))
                .findFirst()
                .orElse(ElementFlow.UNKNOWN));
  }

  private ElementFlow read(Declaration stub) {
    Map<ElementFlow.Role, Integer> operands = new EnumMap<>(ElementFlow.Role.class);
    for (Note note : stub.notes()) {
      for (String element :
          note.is(Qual.APPLIES) || note.is(Qual.YIELDS)
              ? note.values().keySet()
              : Set.<String>of()) {
        String name = note.text(element);
        int index = stub.parameterNames().indexOf(name);
        if (index < 0 && !name.equals("this")) {
          problems.report(
              note,
              PredicateException.unknown(
                  name + " is neither this nor a parameter", name, stub.parameterNames()));
          return ElementFlow.UNKNOWN;
        }
        Arrays.stream(ElementFlow.Role.values())
            .filter(role -> role.name().replace("_", "").equalsIgnoreCase(element))
            .forEach(role -> operands.put(role, index < 0 ? DeclaredEffects.RECEIVER : index));
      }
    }
    return new ElementFlow(operands);
  }

  private boolean inheritsMark(ExecutableElement method, String marker) {
    return !program.sources().hasSource(method)
        && program
            .members()
            .withOverridden(method)
            .anyMatch(each -> isMarked(each, marker) || isMarked(Nodes.owner(each), marker));
  }

  private boolean isMarked(Element element, String marker) {
    Declaration declaration = program.declarations().of(element);
    return declaration.isStub() && declaration.has(marker);
  }
}
