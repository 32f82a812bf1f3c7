package dev.assay.behaviour;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.effects.Fixpoint;
import dev.assay.effects.Origin;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Works out where objects come from. It ignores the order of statements: a variable may hold any
 * value that is ever assigned to it.
 */
final class Origins {
  private final Program program;
  private final Purpose purpose;
  private final Fixpoint<Question, Origin> answers = new Fixpoint<>(Origin.FRESH, this::answer);

  private sealed interface Question {}

  /** What a local variable or a parameter holds. */
  private record Local(Element variable, Frame frame) implements Question {}

  /** What a method returns. */
  private record Result(ExecutableElement method) implements Question {}

  /** Fresh if a field only ever gets new objects, which are then no older than their holder. */
  private record Owned(Element field) implements Question {}

  /** Fresh if the same is true of the elements of the arrays that an array variable holds. */
  private record OwnedRows(Element variable) implements Question {}

  Origins(Program program, Purpose purpose) {
    this.program = program;
    this.purpose = purpose;
  }

  Origin of(Operand operand, Frame frame) {
    if (operand.origin() != null) {
      return operand.origin();
    }
    return operand.expression() == null ? Origin.SHARED : of(operand.expression(), frame);
  }

  Origin of(TreePath expression, Frame frame) {
    if (!frame.contains(expression)) {
      return Origin.SHARED;
    }
    Origin origin = Origin.FRESH;
    for (TreePath value : Syntax.alternatives(expression)) {
      origin = origin.or(ofAlternative(value, frame));
    }
    return origin;
  }

  private Origin ofAlternative(TreePath value, Frame frame) {
    Tree tree = value.getLeaf();
    return switch (tree.getKind()) {
      case NEW_ARRAY, NULL_LITERAL -> Origin.FRESH;
      case NEW_CLASS -> ofNew(Invocation.written(value, frame, program.members()), frame);
      case ASSIGNMENT -> of(Syntax.child(value, ((AssignmentTree) tree).getExpression()), frame);
      case IDENTIFIER, MEMBER_SELECT -> ofVariable(value, frame);
      case ARRAY_ACCESS ->
          ofElement(Syntax.child(value, ((ArrayAccessTree) tree).getExpression()), frame);
      case METHOD_INVOCATION ->
          ofResult(Invocation.written(value, frame, program.members()), frame);
      default -> Origin.SHARED;
    };
  }

  /** A library object may wrap its arguments and write through to them, unless its stub says no. */
  private Origin ofNew(Invocation creation, Frame frame) {
    Origin origin = Origin.FRESH;
    if (program.library().owns(creation.callee())
        && !program.contracts().returnsFresh(creation.callee())) {
      for (Operand argument : creation.arguments()) {
        if (!program.library().isImmutable(argument.type())) {
          origin = origin.or(of(argument, frame));
        }
      }
    }
    return origin;
  }

  private Origin ofVariable(TreePath name, Frame frame) {
    if (!(Syntax.element(name.getLeaf()) instanceof VariableElement variable)) {
      return Origin.SHARED;
    } else if (Syntax.isSelf(name.getLeaf())) {
      boolean isReceiver =
          frame.method() != null && Syntax.owner(variable).equals(Syntax.enclosingClass(name));
      return isReceiver ? Origin.of(Origin.RECEIVER) : Origin.SHARED;
    } else if (!variable.getKind().isField()) {
      return answers.get(new Local(variable, frame));
    }
    return mayReadAssignments(variable, name)
        ? ofHolder(name, variable, frame).or(answers.get(new Owned(variable)))
        : Origin.SHARED;
  }

  private boolean mayReadAssignments(Element field, TreePath site) {
    return Dispatch.isAssignedOnlyAtHome(field)
        && purpose.mayRead(field, site)
        && program.sources().has(field);
  }

  /** The object whose field an expression names. A class is new to its own initialiser. */
  Origin ofHolder(TreePath access, Element field, Frame frame) {
    if (Syntax.isStatic(field)) {
      return frame.initialises(field) ? Origin.FRESH : Origin.SHARED;
    }
    TreePath qualifier = Syntax.qualifier(access);
    return qualifier == null
        ? of(program.members().self(field, access, frame), frame)
        : of(qualifier, frame);
  }

  private Origin ofElement(TreePath array, Frame frame) {
    TreePath base = Syntax.withoutParentheses(array);
    if (!NestedArrays.isNested(Syntax.type(base))) {
      return Origin.SHARED;
    }
    while (base.getLeaf() instanceof ArrayAccessTree access) {
      base = Syntax.withoutParentheses(Syntax.child(base, access.getExpression()));
    }
    return !(base.getLeaf() instanceof MethodInvocationTree)
            && Syntax.element(base.getLeaf()) instanceof VariableElement variable
        ? of(base, frame).or(answers.get(new OwnedRows(variable)))
        : Origin.SHARED;
  }

  /** The object that a call returns. */
  Origin ofResult(Invocation call, Frame frame) {
    if (call.callee().getSimpleName().contentEquals("clone")
        && program.library().isJdk(call.callee())
        && call.receiver().type().getKind() != TypeKind.ARRAY) {
      // The copy is new, but it shares the parts that were made for the original.
      return of(call.receiver(), frame);
    } else if (call.isArrayClone() || Library.isEnumHelper(call.callee(), "values")) {
      return Origin.FRESH;
    }
    Origin origin = Origin.FRESH;
    for (ExecutableElement target : program.targets(call).orElse(Set.of(call.callee()))) {
      origin = origin.or(returnedBy(target, call));
    }
    return origin.inCaller(root -> of(call.operand(root), frame));
  }

  private Origin returnedBy(ExecutableElement target, Invocation call) {
    if (program.targets(call).isPresent()
        && purpose.mayRead(target, call.site())
        && program.sources().body(target).isPresent()) {
      return answers.get(new Result(target));
    } else if (program.contracts().returnsFresh(target)
        || program.contracts().overridden(target).stream()
            .anyMatch(program.contracts()::returnsFresh)) {
      return Origin.FRESH;
    }
    return program.returnedOperand(target).map(Origin::of).orElse(Origin.SHARED);
  }

  private Origin answer(Question question) {
    if (question instanceof Local local) {
      return ofLocal(local.variable(), local.frame());
    } else if (question instanceof Result result) {
      TreePath method = program.sources().body(result.method()).orElseThrow();
      return ofAny(Syntax.results(method), Frame.of(method));
    } else if (question instanceof Owned owned) {
      return freshIfAllAre(
          Syntax.isRecordField(owned.field()) ? null : program.sources().values(owned.field()));
    }
    return freshIfAllAre(NestedArrays.rows(((OwnedRows) question).variable(), program.sources()));
  }

  private Origin ofLocal(Element variable, Frame frame) {
    TreePath declaration = program.sources().declaration(variable).orElse(null);
    if (declaration == null || !frame.contains(declaration)) {
      return Origin.SHARED;
    }
    Origin assigned = ofAny(program.sources().values(variable), frame);
    TreePath iterated = ClassIndex.iterated(declaration);
    if (iterated != null) {
      return assigned.or(ofElement(iterated, frame));
    } else if (frame.indexOf(variable) >= 0) {
      return assigned.or(Origin.of(frame.indexOf(variable)));
    }
    return ClassIndex.isPlainLocal(declaration) ? assigned : Origin.SHARED;
  }

  private Origin ofAny(List<TreePath> values, Frame frame) {
    return values.stream().map(value -> of(value, frame)).reduce(Origin.FRESH, Origin::or);
  }

  /** Whether each value is made by the code that stores it; null stands for unknown values. */
  private Origin freshIfAllAre(@Nullable List<TreePath> values) {
    return values != null
            && values.stream().allMatch(value -> of(value, Frame.around(value)).isFresh())
        ? Origin.FRESH
        : Origin.SHARED;
  }
}
