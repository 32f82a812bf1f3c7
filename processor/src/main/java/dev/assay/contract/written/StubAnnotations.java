package dev.assay.contract.written;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.assay.predicate.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Resolves and evaluates the annotations in one package of a stub file, which javac only parses.
 */
final class StubAnnotations {
  private final StubFile file;
  private final String inPackage;
  private final TypeFinder finder;
  private final Notes notes;
  private final BiConsumer<OutsideSite, String> problems;
  private final Map<String, Optional<String>> builtIns = new HashMap<>();

  StubAnnotations(
      StubFile file,
      String inPackage,
      TypeFinder finder,
      Notes notes,
      BiConsumer<OutsideSite, String> problems) {
    this.file = file;
    this.inPackage = inPackage;
    this.finder = finder;
    this.notes = notes;
    this.problems = problems;
  }

  List<Note> read(AnnotationTree tree) {
    String written =
        tree.getAnnotationType() instanceof IdentifierTree simple
            ? simple.getName().toString()
            : tree.getAnnotationType().toString();
    Optional<String> builtIn = builtIns.computeIfAbsent(written, this::builtIn);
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
    return note.stream().toList();
  }

  private Optional<String> builtIn(String written) {
    List<String> owners = file.imports().owners(written, false);
    List<String> candidates = new ArrayList<>(List.of(written));
    (owners.isEmpty() ? file.imports().onDemand(false) : owners)
        .forEach(owner -> candidates.add(owner + "." + written));
    // An alias in a package that is imported earlier hides a foreign annotation of the same name.
    for (String candidate : candidates) {
      if (Notes.builtInRole(candidate).isPresent()) {
        return Optional.of(candidate);
      } else if (candidate.startsWith(Qual.PACKAGE)
          && !isOurs(written)
          && finder.canonical(candidate, null).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isOurs(String simpleName) {
    return Qual.CONTRACTS.contains(Qual.PACKAGE + "stub." + simpleName);
  }

  private Optional<TypeElement> type(String written) {
    return finder.named(written, inPackage, file.imports());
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
        type(owner)
            .flatMap(
                type -> ElementFilter.fieldsIn(finder.members(type, name)).stream().findFirst());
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
