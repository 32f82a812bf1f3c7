package dev.assay.contract.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.assay.java.Dispatch;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.logic.Symbol.Storage;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The mutable state that a method of the user's can depend on, where all of it is its receiver's.
 *
 * @param fields the receiver's fields that it reads and that are not final
 * @param contents the receiver's fields whose array or collection it looks into
 */
record ReadSet(Set<VariableElement> fields, Set<VariableElement> contents) {
  /** Beyond this many callees, a method is taken to read anything. */
  private static final int MOST_METHODS = 64;

  /** Empty if the method may read any other mutable state. */
  static Optional<ReadSet> of(
      ExecutableElement method, DeclarationContext program, OverrideFamilies families) {
    Search search = new Search(program, families);
    search.enter(method, true);
    return search.isBounded ? Optional.of(search.found) : Optional.empty();
  }

  boolean isEmpty() {
    return fields.isEmpty() && contents.isEmpty();
  }

  private record Visit(ExecutableElement method, boolean isOnReceiver) {}

  private static final class Search extends TreeScanner<@Nullable Void, Visit> {
    private final DeclarationContext program;
    private final OverrideFamilies families;
    private final ReadSet found = new ReadSet(new LinkedHashSet<>(), new LinkedHashSet<>());
    private final Set<Visit> visited = new HashSet<>();
    private boolean isBounded = true;

    Search(DeclarationContext program, OverrideFamilies families) {
      this.program = program;
      this.families = families;
    }

    void enter(ExecutableElement method, boolean isOnReceiver) {
      Visit visit = new Visit(method, isOnReceiver);
      if (!visited.add(visit)) {
        return;
      }
      Optional<VariableElement> getter = families.accessors().field(method);
      Tree tree = program.sources().tree(method).map(TreePath::getLeaf).orElse(null);
      if (getter.isPresent()) {
        read(getter.get(), isOnReceiver);
      } else if (tree instanceof MethodTree source
          && source.getBody() != null
          && !Dispatch.isOverridable(method)
          && visited.size() <= MOST_METHODS) {
        scan(source.getBody(), visit);
      } else {
        isBounded &=
            program
                .declarations()
                .of(method)
                .resolved()
                .filter(note -> note.text("stateless").equals("true"))
                .isPresent();
      }
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, Visit visit) {
      if (tree == null || !isBounded) {
        return null;
      }
      switch (tree.getKind()) {
        case IDENTIFIER, MEMBER_SELECT -> {
          VariableElement field = Nodes.field(tree);
          if (field != null) {
            read(field, isOnReceiver(tree, visit));
          }
        }
        case ARRAY_ACCESS -> lookInto(((ArrayAccessTree) tree).getExpression(), visit);
        case ENHANCED_FOR_LOOP -> lookInto(((EnhancedForLoopTree) tree).getExpression(), visit);
        case METHOD_INVOCATION -> call((MethodInvocationTree) tree, visit);
        case PLUS, PLUS_ASSIGNMENT ->
            isBounded &= program.implicitCalls().printedOperands(tree).isEmpty();
        case NEW_CLASS, NEW_ARRAY, LAMBDA_EXPRESSION, MEMBER_REFERENCE, CLASS, TRY ->
            isBounded = false;
        default -> isBounded &= !NewerTrees.isRecordPattern(tree);
      }
      return super.scan(tree, visit);
    }

    private void read(VariableElement field, boolean isOnReceiver) {
      if (!Nodes.isFinal(field)) {
        isBounded &= isOnReceiver && !Nodes.isStatic(field);
        found.fields().add(field);
      }
    }

    private void lookInto(ExpressionTree holder, Visit visit) {
      Tree tree = Nodes.bare(holder);
      if (Nodes.element(tree) instanceof VariableElement field
          && field.getKind() == ElementKind.FIELD
          && !Nodes.isStatic(field)
          && isOnReceiver(tree, visit)) {
        found.contents().add(field);
      } else {
        isBounded = false;
      }
    }

    private void call(MethodInvocationTree call, Visit visit) {
      if (!(Nodes.element(call) instanceof ExecutableElement callee)) {
        isBounded = false;
      } else if (!families.effects().isLibrary(callee)) {
        enter(callee, isOnReceiver(call.getMethodSelect(), visit));
      } else if (!families.effects().isPure(callee)) {
        isBounded = false;
      } else if (families.libraryStorage(callee) == Storage.MODEL
          && call.getMethodSelect() instanceof MemberSelectTree select) {
        lookInto(select.getExpression(), visit);
      } else {
        isBounded &= families.libraryStorage(callee) == Storage.NONE;
      }
    }

    /** An unqualified member may also be an enclosing instance's. */
    private boolean isOnReceiver(Tree member, Visit visit) {
      Element element = Nodes.element(member);
      return visit.isOnReceiver()
          && Nodes.isOnThis(member)
          && element != null
          && program.members().isMemberOf(element, Nodes.owner(visit.method()));
    }
  }
}
