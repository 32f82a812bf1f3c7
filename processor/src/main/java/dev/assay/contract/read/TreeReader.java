package dev.assay.contract.read;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import dev.assay.contract.read.Declaration.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads declarations and types from the trees of source and of stubs. */
record TreeReader(Origin origin, Imports imports, Function<AnnotationTree, List<Note>> reader) {

  Declaration declaration(Tree tree) {
    Map<Position, NotedType> types = new LinkedHashMap<>();
    List<Note> notes = List.of();
    List<String> names = new ArrayList<>();
    List<String> thrown = List.of();
    if (tree instanceof VariableTree field) {
      types.put(Position.TYPE, variable(field));
    } else if (tree instanceof MethodTree method) {
      List<Note> all = notes(method.getModifiers().getAnnotations());
      notes = all.stream().filter(note -> !note.isRefinement()).toList();
      types.put(
          Position.TYPE,
          declared(method.getReturnType(), all.stream().filter(Note::isRefinement).toList()));
      if (method.getReceiverParameter() != null) {
        types.put(Position.RECEIVER, variable(method.getReceiverParameter()));
      }
      for (VariableTree parameter : method.getParameters()) {
        types.put(Position.parameter(names.size()), variable(parameter));
        names.add(parameter.getName().toString());
      }
      bounds(method.getTypeParameters(), types);
      if (origin == Origin.STUB) {
        thrown = method.getThrows().stream().map(StubMatcher::erased).toList();
      }
    } else if (tree instanceof ClassTree type) {
      notes = notes(type.getModifiers().getAnnotations());
      types.put(Position.SUPERCLASS, type(type.getExtendsClause()));
      for (int i = 0; i < type.getImplementsClause().size(); i++) {
        types.put(Position.superinterface(i), type(type.getImplementsClause().get(i)));
      }
      bounds(type.getTypeParameters(), types);
    }
    types.values().removeIf(NotedType::isEmpty);
    return new Declaration(origin, notes, types, names, thrown, imports);
  }

  NotedType variable(VariableTree variable) {
    return declared(variable.getType(), notes(variable.getModifiers().getAnnotations()));
  }

  /** The annotations of a type, or of the type in a {@code new} expression. */
  NotedType type(@Nullable Tree tree) {
    if (tree instanceof AnnotatedTypeTree annotated) {
      return type(annotated.getUnderlyingType()).plus(List.of(), notes(annotated.getAnnotations()));
    } else if (tree instanceof ParameterizedTypeTree generic) {
      return NotedType.of(
          type(generic.getType()).notes(),
          generic.getTypeArguments().stream().map(this::type).toList());
    } else if (tree instanceof ArrayTypeTree array) {
      return NotedType.of(List.of(), List.of(type(array.getType())));
    } else if (tree instanceof WildcardTree wildcard) {
      return NotedType.of(List.of(), List.of(type(wildcard.getBound())));
    } else if (tree instanceof NewClassTree creation) {
      return type(creation.getIdentifier());
    }
    return tree instanceof NewArrayTree creation ? newArray(creation) : NotedType.NONE;
  }

  private NotedType newArray(NewArrayTree creation) {
    NotedType type = type(creation.getType());
    if (creation.getDimensions().isEmpty()) {
      return NotedType.of(notes(creation.getAnnotations()), List.of(type));
    }
    var annotations = creation.getDimAnnotations();
    for (int i = creation.getDimensions().size() - 1; i >= 0; i--) {
      type =
          NotedType.of(
              i < annotations.size() ? notes(annotations.get(i)) : List.of(), List.of(type));
    }
    return type;
  }

  /** A type annotation among the modifiers belongs to an array's innermost element. */
  private NotedType declared(@Nullable Tree tree, List<Note> modifiers) {
    NotedType type = type(tree);
    for (Note note : modifiers) {
      List<Integer> path = new ArrayList<>();
      Tree inner = unannotated(tree);
      while (note.role() == Note.Role.TYPE_REFINEMENT && inner instanceof ArrayTypeTree array) {
        path.add(0);
        inner = unannotated(array.getType());
      }
      type = type.plus(path, List.of(note));
    }
    return type;
  }

  private static @Nullable Tree unannotated(@Nullable Tree tree) {
    return tree instanceof AnnotatedTypeTree annotated
        ? unannotated(annotated.getUnderlyingType())
        : tree;
  }

  private void bounds(
      List<? extends TypeParameterTree> parameters, Map<Position, NotedType> types) {
    for (int i = 0; i < parameters.size(); i++) {
      NotedType all = NotedType.of(notes(parameters.get(i).getAnnotations()), List.of());
      for (Tree bound : parameters.get(i).getBounds()) {
        all = all.plus(type(bound));
      }
      types.put(Position.bound(i), all);
    }
  }

  private List<Note> notes(List<? extends AnnotationTree> annotations) {
    return annotations.stream().map(reader).flatMap(List::stream).toList();
  }
}
