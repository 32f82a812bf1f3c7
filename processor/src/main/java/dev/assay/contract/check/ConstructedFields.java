package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Note;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.predicate.Context;
import dev.assay.predicate.Expression;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * A caller of a constructor has no object yet, so a field in a parameter's refinement stands for
 * what the constructor will store there. Nothing is trusted: callers and the body both see the
 * refinement over the parameters alone.
 */
record ConstructedFields(PredicateMembers members) {
  static final String ELEMENT = "initialises";
  private static final String LENGTH = "len(";

  /** For the fields that the parameters name: their values or lengths, over the parameters. */
  Map<Term, Term> values(ExecutableElement constructor) {
    Map<Term, Term> values = new HashMap<>();
    for (String equation : equations(constructor)) {
      String[] sides = equation.split("=", 2);
      boolean isLength = sides[0].startsWith(LENGTH);
      String name = sides[0].replace(LENGTH, "").replace(")", "");
      Optional<VariableElement> field =
          members.program().members().field(Nodes.owner(constructor), name);
      if (field.isPresent() && sides.length == 2) {
        Term read = members.vocabulary().read(field.get(), Vocabulary.THIS);
        Term place = isLength ? Terms.arrayLength(read) : read;
        parse(constructor, sides[1])
            .filter(value -> value.sort() == place.sort())
            .ifPresent(value -> values.put(place, value));
      }
    }
    return values;
  }

  /** Each is {@code f=e} or {@code len(f)=e}, where {@code e} is as the source has it. */
  List<String> equations(ExecutableElement constructor) {
    DeclarationContext program = members.program();
    if (!Nodes.isConstructor(constructor)) {
      return List.of();
    }
    Optional<Note> stored = program.declarations().of(constructor).resolved();
    if (stored.isPresent()) {
      return stored.get().texts(ELEMENT);
    }
    Set<String> named = namedFields(constructor);
    List<String> equations = new ArrayList<>();
    if (!named.isEmpty() && program.sources().isChecked(constructor)) {
      stores(constructor)
          .forEach(
              (field, value) -> {
                String name = field.getSimpleName().toString();
                if (named.contains(name)) {
                  equations.add(
                      length(value)
                          .map(length -> LENGTH + name + ")=" + length)
                          .orElseGet(() -> name + "=" + text(value)));
                }
              });
    }
    return equations;
  }

  /** The words in the parameters' refinements, apart from the bare names of parameters. */
  private Set<String> namedFields(ExecutableElement constructor) {
    var declaration = members.program().declarations().of(constructor);
    return declaration.types().values().stream()
        .flatMap(type -> type.all().stream())
        .flatMap(note -> note.values().values().stream())
        .flatMap(value -> Arrays.stream(value.toString().split("[^\\p{javaJavaIdentifierPart}.]+")))
        .filter(path -> !declaration.parameterNames().contains(path))
        .flatMap(path -> Arrays.stream(path.split("\\.")))
        .collect(Collectors.toSet());
  }

  /** The last value that an initialiser or a statement of the body itself gives to each field. */
  private Map<VariableElement, ExpressionTree> stores(ExecutableElement constructor) {
    Map<VariableElement, ExpressionTree> stores = new LinkedHashMap<>();
    for (VariableElement field :
        ElementFilter.fieldsIn(Nodes.owner(constructor).getEnclosedElements())) {
      TreePath path = members.program().sources().declaration(field);
      if (path != null && !Nodes.isStatic(field) && field.getConstantValue() == null) {
        Optional.ofNullable(((VariableTree) path.getLeaf()).getInitializer())
            .ifPresent(value -> stores.put(field, Nodes.bare(value)));
      }
    }
    TreePath body = members.program().sources().body(constructor);
    for (StatementTree statement :
        body == null
            ? List.<StatementTree>of()
            : ((MethodTree) body.getLeaf()).getBody().getStatements()) {
      if (statement instanceof ExpressionStatementTree line
          && line.getExpression() instanceof AssignmentTree assignment
          && Nodes.isOnThis(assignment.getVariable())) {
        VariableElement field = Nodes.field(assignment.getVariable());
        if (field != null && !Nodes.isStatic(field)) {
          stores.put(field, Nodes.bare(assignment.getExpression()));
        }
      }
    }
    return stores;
  }

  private static Optional<String> length(ExpressionTree value) {
    if (value instanceof NewArrayTree array) {
      return Optional.of(
          array.getInitializers() != null
              ? String.valueOf(array.getInitializers().size())
              : text(array.getDimensions().get(0)));
    }
    return value instanceof MethodInvocationTree call
            && Nodes.element(call) instanceof ExecutableElement callee
            && Members.isArrayClone(callee)
            && call.getMethodSelect() instanceof MemberSelectTree select
        ? Optional.of(LENGTH + select.getExpression() + ")")
        : Optional.empty();
  }

  private static String text(ExpressionTree value) {
    return Nodes.constant(value) instanceof Integer constant
        ? constant.toString()
        : value.toString();
  }

  /** Java that is no predicate over the parameters gives nothing. */
  private Optional<Term> parse(ExecutableElement constructor, String text) {
    try {
      Context context = Context.of(JavaScope.of(members, constructor, false));
      return Optional.of(TypedPredicate.valueOf(Expression.parse(text), context).term());
    } catch (PredicateException unreadable) {
      return Optional.empty();
    }
  }
}
