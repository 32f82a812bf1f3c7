package dev.assay.contract.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.assay.java.Members;
import dev.assay.predicate.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Resolves and evaluates the annotations in one package of a stub file, which javac only parses.
 */
record StubAnnotations(
    StubFile file,
    String inPackage,
    boolean isPlatform,
    TypeFinder finder,
    Notes notes,
    BiConsumer<OutsideSite, String> problems) {
  List<Note> read(AnnotationTree tree) {
    String written =
        tree.getAnnotationType() instanceof IdentifierTree simple
            ? simple.getName().toString()
            : tree.getAnnotationType().toString();
    Optional<String> builtIn = builtIn(written);
    TypeElement type = builtIn.isPresent() ? null : type(written).orElse(null);
    if (builtIn.isEmpty() && type == null) {
      List<String> ours =
          Qual.CONTRACTS.stream().map(name -> name.substring(name.lastIndexOf('.') + 1)).toList();
      problems.accept(
          file.site(tree),
          "cannot find the annotation @"
              + written
              + Spelling.nearest(written, ours)
                  .map(name -> "; did you mean @" + name + "?")
                  .orElse("; is it imported, and on the class path?"));
      return List.of();
    }
    Map<String, Object> values = new LinkedHashMap<>();
    Optional<Note> note =
        notes.note(builtIn.orElse(String.valueOf(type)), type, values, file.site(tree));
    for (ExpressionTree argument :
        note.isPresent() ? tree.getArguments() : List.<ExpressionTree>of()) {
      Optional<Object> value =
          value(argument instanceof AssignmentTree named ? named.getExpression() : argument);
      if (value.isEmpty()) {
        problems.accept(
            file.site(tree), "cannot evaluate " + argument + "; write a literal or Class.CONSTANT");
        return List.of();
      }
      values.put(
          argument instanceof AssignmentTree named ? named.getVariable().toString() : "value",
          value.get());
    }
    Optional<String> fault = note.flatMap(this::faultInElements);
    fault.ifPresent(message -> problems.accept(file.site(tree), message));
    return fault.isPresent() ? List.of() : note.stream().toList();
  }

  /** What javac would say of the elements in source. It needs the annotation on the class path. */
  private Optional<String> faultInElements(Note note) {
    TypeElement type = isPlatform ? null : finder.canonical(note.name(), null).orElse(null);
    if (type == null) {
      return Optional.empty();
    }
    List<ExecutableElement> elements = ElementFilter.methodsIn(type.getEnclosedElements());
    List<String> names = elements.stream().map(Members::name).toList();
    for (String name : note.values().keySet()) {
      if (!names.contains(name)) {
        return Optional.of(
            "@"
                + note.simpleName()
                + " has no element "
                + name
                + Spelling.nearest(name, names)
                    .map(nearest -> "; did you mean " + nearest + "?")
                    .orElse(""));
      }
    }
    for (ExecutableElement element : elements) {
      String name = element.getSimpleName().toString();
      Object value = note.values().get(name);
      if (value == null
          ? element.getDefaultValue() == null
          : !fits(value, element.getReturnType())) {
        return Optional.of(
            "@"
                + note.simpleName()
                + " needs the element "
                + name
                + ", of type "
                + element.getReturnType());
      }
    }
    return Optional.empty();
  }

  private static boolean fits(Object value, TypeMirror type) {
    if (type instanceof ArrayType array) {
      return value instanceof List<?> members
          ? members.stream().allMatch(member -> fits(member, array.getComponentType()))
          : fits(value, array.getComponentType());
    }
    return switch (type.getKind()) {
      case BOOLEAN -> value instanceof Boolean;
      case FLOAT, DOUBLE -> value instanceof Number;
      case DECLARED -> value instanceof String || value instanceof VariableElement;
      default ->
          value instanceof Integer
              || value instanceof Long
              || value instanceof Short
              || value instanceof Byte
              || value instanceof Character;
    };
  }

  private Optional<String> builtIn(String written) {
    List<String> owners = file.imports().owners(written, false);
    List<String> candidates = new ArrayList<>(List.of(written));
    (owners.isEmpty() ? file.imports().onDemand(false) : owners)
        .forEach(owner -> candidates.add(owner + "." + written));
    // One of Assay's aliases that is imported earlier hides a foreign annotation of the same name.
    for (String candidate : candidates) {
      if (Notes.builtInRole(candidate).isPresent()) {
        return Optional.of(candidate);
      } else if (!isPlatform
          && candidate.startsWith(Qual.PACKAGE)
          && finder.canonical(candidate, null).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<TypeElement> type(String written) {
    return finder.named(written, inPackage, file.imports(), null);
  }

  private Optional<Object> value(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return Optional.ofNullable(literal.getValue());
    } else if (tree instanceof UnaryTree minus && tree.getKind() == Tree.Kind.UNARY_MINUS) {
      return value(minus.getExpression())
          .filter(Number.class::isInstance)
          .map(number -> negated((Number) number));
    } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      List<Optional<Object>> members = array.getInitializers().stream().map(this::value).toList();
      return members.contains(Optional.empty())
          ? Optional.empty()
          : Optional.of(members.stream().map(Optional::orElseThrow).toList());
    } else if (tree instanceof MemberSelectTree select) {
      String owner = select.getExpression().toString();
      String name = select.getIdentifier().toString();
      return owner.equals("Effect") || owner.equals(Qual.PACKAGE + "Effect")
          ? Optional.of(name)
          : constant(owner, name);
    } else if (tree instanceof IdentifierTree simple) {
      return Optional.of(simple.getName().toString());
    }
    return Optional.empty();
  }

  private Optional<Object> constant(String owner, String name) {
    Optional<VariableElement> field =
        type(owner).flatMap(type -> finder.members().field(type, name));
    return field.map(
        found -> found.getKind() == ElementKind.ENUM_CONSTANT ? found : found.getConstantValue());
  }

  private static Object negated(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return -number.doubleValue();
    }
    return -number.longValue();
  }
}
