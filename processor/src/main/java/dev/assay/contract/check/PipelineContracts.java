package dev.assay.contract.check;

import dev.assay.contract.model.Collecting;
import dev.assay.contract.model.Collecting.Measure;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.Forwarding;
import dev.assay.contract.model.Forwarding.Connective;
import dev.assay.contract.model.Forwarding.Share;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.predicate.PredicateException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What stubs say of streams, optionals and collectors, and of when their functions run. */
public final class PipelineContracts {
  private static final Map<String, Share> SHARES =
      Map.of(
          "parts", Share.PARTS,
          "groups", Share.GROUPS,
          "mapped", Share.MAPPED,
          "accepted", Share.ACCEPTED);
  private static final Map<String, Measure> MEASURES =
      Map.of("count", Measure.COUNT, "distinct", Measure.DISTINCT);
  private static final List<String> CONNECTIVES = List.of("not", "and", "or");

  private final DeclarationContext program;
  private final Problems problems;
  private final Map<ExecutableElement, Forwarding> forwardings = new HashMap<>();
  private final Map<ExecutableElement, Collecting> collectings = new HashMap<>();

  PipelineContracts(DeclarationContext program, Problems problems) {
    this.program = program;
    this.problems = problems;
  }

  static boolean isDeferred(TypeElement type, DeclarationContext program) {
    return program.types().ancestors(type).stream()
        .map(program.declarations()::of)
        .anyMatch(declaration -> declaration.isStub() && declaration.has(Qual.DEFERRED));
  }

  /** Whether values of the type keep functions to run later, as streams and collectors do. */
  public boolean isDeferred(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element != null && isDeferred(element, program);
  }

  /** Whether a library's method runs its functions only before it returns. */
  public boolean runsNow(ExecutableElement method) {
    return stub(method, Qual.RUNS_NOW).isPresent();
  }

  /** How a method such as {@code allMatch} ends: at which answer, and with which result. */
  public record Matching(boolean stopsAt, boolean giving) {}

  public Optional<Matching> matching(ExecutableElement method) {
    return stub(method, Qual.SEARCHES)
        .filter(
            unused ->
                method.getParameters().size() == 1
                    && method.getReturnType().getKind() == TypeKind.BOOLEAN)
        .map(stub -> stub.notes(Qual.SEARCHES).get(0))
        .map(
            note ->
                new Matching(
                    Boolean.TRUE.equals(note.values().get("stopsAt")),
                    Boolean.TRUE.equals(note.values().get("giving"))));
  }

  /** For each element of a method's {@code @Enumerates}, the operand that it names. */
  public Map<String, Integer> enumerated(ExecutableElement method) {
    Map<String, Integer> operands = new HashMap<>();
    stub(method, Qual.ENUMERATES)
        .ifPresent(
            stub -> {
              Note note = stub.notes(Qual.ENUMERATES).get(0);
              for (String role : note.values().keySet()) {
                operand(stub, note, note.text(role)).ifPresent(index -> operands.put(role, index));
              }
            });
    return operands;
  }

  /** The observer that says how many elements a stream of this type has. */
  public Optional<ExecutableElement> count(TypeMirror type) {
    return ofElements(type, "count");
  }

  /** The observer that gives the element of an optional of this type. */
  public Optional<ExecutableElement> only(TypeMirror type) {
    return ofElements(type, "only");
  }

  /** For each type argument of a type such as a map's entry, the observer that gives its value. */
  public List<Optional<ExecutableElement>> components(TypeMirror type) {
    return elements(type)
        .map(
            note ->
                note.texts("components").stream().map(name -> observer(note, name, type)).toList())
        .orElse(List.of());
  }

  private Optional<ExecutableElement> ofElements(TypeMirror type, String element) {
    return elements(type).flatMap(note -> observer(note, note.text(element), type));
  }

  private Optional<Note> elements(TypeMirror type) {
    return Optional.ofNullable(Nodes.classOf(type))
        .map(program.declarations()::of)
        .filter(Declaration::isStub)
        .flatMap(stub -> stub.notes(Qual.ELEMENTS).stream().findFirst());
  }

  public Forwarding forwarding(ExecutableElement method) {
    return forwardings.computeIfAbsent(
        method, unused -> stub(method, Qual.FORWARDS).map(this::forwards).orElse(Forwarding.NONE));
  }

  private Forwarding forwards(Declaration stub) {
    Note note = stub.notes(Qual.FORWARDS).get(0);
    List<Integer> direct =
        note.texts("value").stream().flatMap(name -> operand(stub, note, name).stream()).toList();
    if (direct.isEmpty() || direct.size() != note.texts("value").size()) {
      return Forwarding.NONE;
    }
    Map<Integer, Share> shares = new HashMap<>();
    direct.forEach(index -> shares.put(index, Share.ALL));
    SHARES.forEach(
        (element, share) ->
            operand(stub, note, note.text(element)).ifPresent(i -> shares.putIfAbsent(i, share)));
    String name = note.text("connective");
    if (!name.isEmpty() && !CONNECTIVES.contains(name)) {
      problems.report(
          note, PredicateException.unknown(name + " is not a connective", name, CONNECTIVES));
    }
    Connective connective =
        CONNECTIVES.contains(name)
            ? Connective.valueOf(name.toUpperCase(Locale.ROOT))
            : Connective.NONE;
    return new Forwarding(direct, shares, connective);
  }

  public Collecting collecting(ExecutableElement method) {
    return collectings.computeIfAbsent(
        method,
        unused ->
            stub(method, Qual.COLLECTS)
                .map(stub -> collects(stub, method))
                .orElse(Collecting.UNKNOWN));
  }

  /** What a collector makes is its last type argument. */
  private Collecting collects(Declaration stub, ExecutableElement method) {
    Note note = stub.notes(Qual.COLLECTS).get(0);
    Map<Measure, ExecutableElement> observers = new EnumMap<>(Measure.class);
    TypeMirror made = lastArgument(method.getReturnType());
    MEASURES.forEach(
        (element, measure) ->
            observer(note, note.text(element), made)
                .ifPresent(found -> observers.put(measure, found)));
    return new Collecting(
        observers,
        note.texts("holds").stream().map(name -> operand(stub, note, name)).toList(),
        observer(note, note.text("groupSize"), lastArgument(made)),
        operand(stub, note, note.text("factory")),
        operand(stub, note, note.text("result")),
        operand(stub, note, note.text("finishes")));
  }

  private static TypeMirror lastArgument(TypeMirror type) {
    return type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()
        ? declared.getTypeArguments().get(declared.getTypeArguments().size() - 1)
        : type;
  }

  private Optional<ExecutableElement> observer(Note note, String name, TypeMirror type) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<ExecutableElement> found =
        program.members().withoutParameters(program.types().erasure(type), name);
    if (found.isEmpty()) {
      problems.report(
          note, new PredicateException(name + " is not a method without parameters of " + type));
    }
    return found;
  }

  private Optional<Integer> operand(Declaration stub, Note note, String name) {
    int index = stub.parameterNames().indexOf(name);
    if (index >= 0 || name.equals("this")) {
      return Optional.of(index < 0 ? DeclaredEffects.RECEIVER : index);
    } else if (!name.isEmpty()) {
      problems.report(
          note,
          PredicateException.unknown(
              name + " is neither this nor a parameter", name, stub.parameterNames()));
    }
    return Optional.empty();
  }

  /** The nearest stub with the annotation, for a method that is not being compiled. */
  private Optional<Declaration> stub(ExecutableElement method, String annotation) {
    return program.sources().hasSource(method)
        ? Optional.empty()
        : program
            .members()
            .withOverridden(method)
            .map(program.declarations()::of)
            .filter(declaration -> declaration.isStub() && declaration.has(annotation))
            .findFirst();
  }
}
