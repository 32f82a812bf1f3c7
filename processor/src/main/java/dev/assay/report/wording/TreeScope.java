package dev.assay.report.wording;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.MemberSpelling;
import dev.assay.contract.check.Vocabulary;
import dev.assay.finding.Site;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Symbol.Notation;
import dev.assay.logic.Variable;
import dev.assay.verify.explain.SourceExpression;
import dev.assay.verify.explain.SourceScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** What can be named at a tree, with Java's types deciding which members an expression has. */
final class TreeScope implements SourceScope {
  private final JavaProgram java;
  private final Vocabulary vocabulary;
  private final TreePath place;
  private final MemberSpelling spelling;
  private final Limits limits;

  /**
   * What a contract may not name, though code could.
   *
   * @param self the class of the receiver of the body that was run, if it has one
   * @param allows whether a member may be read
   * @param isCode whether array elements and enclosing instances may
   */
  record Limits(Optional<TypeElement> self, Predicate<Element> allows, boolean isCode) {}

  TreeScope(JavaProgram java, Contracts contracts, TreePath place, Limits limits) {
    this.java = java;
    this.vocabulary = contracts.vocabulary();
    this.place = place;
    this.spelling = new MemberSpelling(java, contracts, place);
    this.limits = limits;
  }

  @Override
  public Map<Site, SourceExpression> mentions() {
    Map<Site, SourceExpression> found = new LinkedHashMap<>();
    Tree tree = place.getLeaf();
    Tree value =
        tree instanceof ReturnTree exit
            ? exit.getExpression()
            : tree instanceof AssertTree claim
                ? claim.getCondition()
                : tree instanceof SwitchTree choice
                    ? choice.getExpression()
                    : tree instanceof SwitchExpressionTree choice ? choice.getExpression() : tree;
    if (value instanceof ExpressionTree) {
      addMentions(value == tree ? place : new TreePath(place, value), found);
    }
    return found;
  }

  private void addMentions(TreePath path, Map<Site, SourceExpression> found) {
    Tree tree = path.getLeaf();
    if (tree instanceof LambdaExpressionTree
        || tree instanceof ClassTree
        || tree instanceof SwitchExpressionTree) {
      return;
    }
    // The parts come first, for a call that returns its receiver has that as its value.
    Nodes.forEachChild(path, child -> addMentions(child, found));
    boolean isNamed =
        switch (tree.getKind()) {
          case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS, METHOD_INVOCATION, NEW_ARRAY, NEW_CLASS ->
              !Nodes.isSelf(tree);
          default -> tree instanceof UnaryTree && Nodes.assigned(tree) != null;
        };
    if (isNamed && ((JCTree) tree).type != null) {
      TreeSite site = new TreeSite(path);
      found.put(site, new Typed(site.operandText(), Nodes.type(tree), false));
    }
  }

  @Override
  public Map<Variable, SourceExpression> variables() {
    Map<Variable, SourceExpression> found = new LinkedHashMap<>();
    for (VariableElement local : spelling.locals()) {
      String name = local.getSimpleName().toString();
      if (!name.isEmpty()) {
        found.put(vocabulary.local(local), new Typed(name, local.asType(), false));
      }
    }
    return found;
  }

  /** A class that is declared in the body has a receiver of its own. */
  @Override
  public Optional<SourceExpression> self(Variable receiver) {
    TypeElement nearest = spelling.classes().get(0);
    return (receiver == Vocabulary.THIS ? limits.self() : Optional.of(nearest)).map(this::self);
  }

  private SourceExpression self(TypeElement type) {
    boolean isNearest = type.equals(spelling.classes().get(0));
    return new Typed(isNearest ? "this" : type.getSimpleName() + ".this", type.asType(), true);
  }

  @Override
  public Optional<SourceExpression> staticMember(Symbol symbol, List<String> arguments) {
    return spelling
        .member(symbol)
        .filter(member -> !symbol.name().isEmpty() && mayName(member))
        .map(member -> use(spelling.ofStatic(member), member, arguments));
  }

  @Override
  public String object(Literal.Identity object) {
    return spelling.ofObject(object);
  }

  @Override
  public String className(Class<?> type) {
    return spelling.ofClass(type);
  }

  private boolean mayName(Element member) {
    return spelling.isAccessible(member) && limits.allows().test(member);
  }

  private SourceExpression use(String name, Element member, List<String> arguments) {
    return member instanceof ExecutableElement method
        ? new Typed(name + "(" + String.join(", ", arguments) + ")", method.getReturnType(), false)
        : new Typed(name, member.asType(), false);
  }

  private final class Typed implements SourceExpression {
    private final String text;
    private final TypeMirror type;
    private final boolean isSelf;

    Typed(String text, TypeMirror type, boolean isSelf) {
      this.text = text;
      this.type = type;
      this.isSelf = isSelf;
    }

    @Override
    public String text() {
      return text;
    }

    @Override
    public Domain domain() {
      return vocabulary.domain(type);
    }

    @Override
    public boolean isComparableTo(SourceExpression other) {
      return !(other instanceof Typed typed) || java.types().isCastable(type, typed.type);
    }

    @Override
    public Optional<SourceExpression> select(Symbol symbol, List<String> arguments) {
      String receiver = Printer.asPrimary(text);
      if (symbol.name().isEmpty() || symbol.notation() == Notation.TYPE_TEST) {
        return Optional.empty();
      } else if (symbol.notation() == Notation.TRANSPARENT) {
        boolean hasContent =
            symbol.equals(Symbol.TEXT)
                ? Nodes.isString(type)
                : vocabulary.valueDomain(type).isPresent();
        return hasContent ? Optional.of(this) : Optional.empty();
      } else if (type instanceof ArrayType array) {
        return symbol.equals(Symbol.ARRAY_LENGTH)
            ? Optional.of(new Primitive(receiver + ".length", Domain.INT))
            : Optional.<SourceExpression>of(
                    new Typed(
                        receiver + "[" + String.join("", arguments) + "]",
                        array.getComponentType(),
                        false))
                .filter(unused -> limits.isCode() && symbol.notation() == Notation.ELEMENT);
      } else if (symbol.equals(Symbol.ARRAY_LENGTH)) {
        // Any other name for the array may have an array's type, which reads better.
        return limits.isCode() && mentions().values().stream().anyMatch(m -> m.text().equals(text))
            ? Optional.of(new Primitive(spelling.ofArrayLength() + "(" + text + ")", Domain.INT))
            : Optional.empty();
      } else if (symbol.name().endsWith(".this")) {
        return java.types()
            .erasedClass(type)
            .filter(unused -> isSelf && limits.isCode())
            .flatMap(Nodes::outerClass)
            .map(TreeScope.this::self);
      }
      TypeElement own = java.types().erasedClass(type).orElse(null);
      Element member = spelling.member(symbol).orElse(null);
      if (own == null || member == null) {
        return Optional.empty();
      } else if (member instanceof TypeElement owner) {
        return java.types().isSubclass(own, owner)
            ? Optional.of(
                new Primitive(qualifier(symbol.name(), true) + symbol.name(), symbol.domain()))
            : Optional.empty();
      }
      List<Element> ways = new ArrayList<>(List.of(member));
      if (member instanceof VariableElement field) {
        boolean isForeign =
            Nodes.isPrivate(field) && !spelling.classes().contains(Nodes.owner(field));
        spelling.getter(field).ifPresent(getter -> ways.add(isForeign ? 0 : 1, getter));
      }
      return ways.stream()
          .filter(each -> isMember(each, own) && mayName(each))
          .findFirst()
          .map(
              each -> {
                String name = each.getSimpleName().toString();
                return use(
                    qualifier(name, each instanceof VariableElement) + name, each, arguments);
              });
    }

    /** A method's symbol is that of the first declaration, which the class may have overridden. */
    private boolean isMember(Element member, TypeElement own) {
      return (member instanceof ExecutableElement && !Nodes.isPrivate(member))
          ? java.types().isSubclass(own, Nodes.owner(member))
          : java.members().isMemberOf(member, own);
    }

    private String qualifier(String name, boolean isField) {
      boolean isImplied = text.equals("this") && !(isField && spelling.isHidden(name));
      return isImplied ? "" : Printer.asPrimary(text) + ".";
    }
  }

  /** A number or a truth value that no Java declaration gives a type. */
  private record Primitive(String text, Domain domain) implements SourceExpression {
    @Override
    public Optional<SourceExpression> select(Symbol member, List<String> arguments) {
      return Optional.empty();
    }
  }
}
