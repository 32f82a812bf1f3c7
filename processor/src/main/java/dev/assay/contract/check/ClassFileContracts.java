package dev.assay.contract.check;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Pair;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.Qual;
import dev.assay.contract.read.SourceFile;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Adds to symbols, as {@code Resolved} annotations, what their class files would otherwise lose.
 */
record ClassFileContracts(
    DeclarationContext program,
    OverrideFamilies families,
    StoredIndexFacts indexFacts,
    DerivedContracts derived,
    Function<ExecutableElement, Optional<String>> definitions,
    Function<ExecutableElement, Map<String, List<String>>> summaries) {

  void run(TreePath topLevelClass) {
    if (!(Nodes.element(topLevelClass.getLeaf()) instanceof TypeElement topLevel)) {
      return;
    }
    TypeElement annotation = program.finder().canonical(Qual.RESOLVED, topLevel).orElse(null);
    if (annotation == null) {
      return;
    }
    SourceFile file = program.declarations().file(topLevelClass);
    String predicates =
        file.notes().stream().map(note -> note.values().toString()).collect(Collectors.joining());
    List<String> imports = file.imports().neededBy(predicates);
    if (!imports.isEmpty()) {
      attach(topLevel, annotation, Map.of("imports", imports));
    }
    members(topLevel, annotation);
  }

  private void members(TypeElement type, TypeElement annotation) {
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        members(nested, annotation);
      } else if (member instanceof ExecutableElement method) {
        attach(method, annotation, facts(method));
      } else if (derived.outlines.isStaged(member)) {
        attach(member, annotation, Map.of(Outlines.ELEMENT, derived.outlines.stored(member)));
      } else if (member instanceof VariableElement field) {
        attach(field, annotation, indexFacts.of(field));
      }
    }
  }

  private Map<String, Object> facts(ExecutableElement method) {
    Map<String, Object> facts = new LinkedHashMap<>();
    Declaration declaration = program.declarations().of(method);
    boolean hasBound =
        families.effects().of(method).filter(bound -> !bound.isLibrary()).isPresent();
    boolean isCanonical = !families.accessors().componentsSetBy(method).isEmpty();
    List<String> outline = derived.stored(method);
    if (!outline.isEmpty()) {
      facts.put(Outlines.ELEMENT, outline);
    }
    if ((isCanonical || !outline.isEmpty() || !declaration.isBlank() || hasBound)
        && !method.getParameters().isEmpty()) {
      facts.put(
          "parameters",
          method.getParameters().stream()
              .map(parameter -> parameter.getSimpleName().toString())
              .toList());
    }
    families
        .accessors()
        .field(method)
        .ifPresent(field -> facts.put("getter", field.getSimpleName().toString()));
    if (isCanonical && families.accessors().keepsArguments(method)) {
      facts.put("keepsArguments", 1);
    }
    if (method.getKind() == ElementKind.METHOD
        && !declaration.isBlank()
        && families.effects().isPure(method)
        && families.reads(method).filter(ReadSet::isEmpty).isPresent()) {
      facts.put("stateless", 1);
    }
    if (method.getKind() == ElementKind.METHOD && hasBound && families.effects().isPure(method)) {
      definitions.apply(method).ifPresent(text -> facts.put(StoredDefinitions.ELEMENT, text));
    }
    facts.putAll(indexFacts.of(method));
    facts.putAll(summaries.apply(method));
    return facts;
  }

  private void attach(Element element, TypeElement annotation, Map<String, Object> facts) {
    Symbol symbol = (Symbol) element;
    if (facts.isEmpty() || symbol.attribute((Symbol) annotation) != null) {
      return;
    }
    List<Pair<Symbol.MethodSymbol, Attribute>> values = new ArrayList<>();
    values.add(pair(annotation, "version", Declarations.CLASS_FILE_VERSION));
    // The annotation on the class path may be of a release that lacks an element.

    facts.forEach(
        (name, value) -> {
          if (!program.members().declared(annotation, name).isEmpty()) {
            values.add(pair(annotation, name, value));
          }
        });
    Attribute.Compound compound =
        new Attribute.Compound(
            (Type) annotation.asType(), com.sun.tools.javac.util.List.from(values));
    symbol.appendAttributes(com.sun.tools.javac.util.List.of(compound));
  }

  /** javac holds a boolean constant as the integer 1 or 0. */
  private Pair<Symbol.MethodSymbol, Attribute> pair(
      TypeElement annotation, String name, Object value) {
    Symbol.MethodSymbol element =
        (Symbol.MethodSymbol) program.members().declared(annotation, name).get(0);
    Type type = element.getReturnType();
    if (value instanceof List<?> members) {
      Type component = ((Type.ArrayType) type).elemtype;
      return Pair.of(
          element,
          new Attribute.Array(
              type,
              members.stream()
                  .map(member -> new Attribute.Constant(component, member))
                  .toArray(Attribute[]::new)));
    }
    return Pair.of(element, new Attribute.Constant(type, value));
  }
}
