package dev.assay.lower.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.check.MemberSpelling;
import dev.assay.contract.check.Vocabulary;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.BigNumberCalls;
import dev.assay.logic.Literal;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Symbol.Notation;
import dev.assay.logic.Symbol.Storage;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Words a contract's condition at a place that must meet it, with that place's expressions. */
public final class Requirement {
  private final MemberSpelling spelling;
  private final Map<String, Variable> byText = new HashMap<>();
  private final Map<Term, Term> asWritten = new HashMap<>();
  private final Map<Term, Term> literals = new HashMap<>();
  private final Map<Term, Term> values = new HashMap<>();
  private final Set<Term> nonArrays = new HashSet<>();

  public Requirement(Body body, TreeSite place) {
    this.spelling = new MemberSpelling(body.java, body.contracts, place.path());
  }

  /** Whether a tree is an expression that can stand inside a condition. */
  public static boolean hasText(Tree tree) {
    Tree bare = Nodes.bare(tree);
    return bare instanceof ExpressionTree
        && !(bare instanceof MemberReferenceTree || bare instanceof LambdaExpressionTree);
  }

  /** Says which expression gives one of the contract's variables its value. */
  public Requirement with(Variable formal, TreeSite actual, Term value) {
    String text = actual.operandText();
    Variable known = byText.computeIfAbsent(text, key -> new Variable(text, formal.domain()));
    asWritten.put(
        formal, known.domain() == formal.domain() ? known : new Variable(text, formal.domain()));
    if (Nodes.type(actual.tree()).getKind() != TypeKind.ARRAY) {
      nonArrays.add(formal);
    }
    if (value.sort() == formal.sort()) {
      values.put(formal, value);
      if (Nodes.bare(actual.tree()) instanceof LiteralTree
          && value instanceof Literal
          && !value.equals(Terms.NULL)) {
        literals.put(formal, value);
      }
    }
    return this;
  }

  /** Says which argument of a method reference, counted from 0, gives a variable its value. */
  public Requirement withArgument(Variable formal, int position) {
    asWritten.put(formal, new Variable(argumentInWords(position), formal.domain()));
    return this;
  }

  /** For an argument of a function that has no name for it. */
  public static String argumentInWords(int position) {
    return "(argument " + (position + 1) + ")";
  }

  /**
   * The parts that do not plainly hold; none if the condition has a value that has no name.
   *
   * @param keepsNullTests whether they are the author's own, and not part of what refinement means
   */
  public Optional<String> of(Term condition, boolean keepsNullTests) {
    if (Traversal.any(condition, this::isNameless)) {
      return Optional.empty();
    }
    Term plain =
        keepsNullTests
            ? condition
            : Traversal.rewrite(condition, part -> Terms.isNullTest(part) ? Terms.FALSE : null);
    List<Term> parts = new ArrayList<>();
    for (Term part : Terms.conjuncts(plain)) {
      Term folded = spell(Traversal.substitute(part, literals));
      Term shown = folded instanceof Literal ? spell(part) : folded;
      if (!Traversal.substitute(part, values).equals(Terms.TRUE)) {
        parts.add(shown);
      }
    }
    Term all = new BigNumberCalls(spelling::ofClass).in(Terms.and(parts));
    return all instanceof Literal ? Optional.empty() : Optional.of(Printer.asSource(all));
  }

  private boolean isNameless(Term term) {
    return term instanceof Variable variable
        ? variable.name().isEmpty() && !asWritten.containsKey(variable)
        : term instanceof Application read && read.symbol().name().isEmpty();
  }

  private Term spell(Term term) {
    return Traversal.rewrite(term, this::replacement);
  }

  private @Nullable Term replacement(Term term) {
    if (term instanceof Literal literal && literal.value() instanceof Literal.Identity object) {
      String name = spelling.ofObject(object);
      return name.equals(object.source()) ? term : Terms.object(name, name);
    } else if (term instanceof Application read) {
      if (read.symbol().equals(Symbol.ARRAY_LENGTH) && nonArrays.contains(read.argument(0))) {
        String name = spelling.ofArrayLength();
        return Terms.apply(
            Symbol.of(name, name, read.symbol().domain(), Notation.STATIC_METHOD, Storage.NONE),
            spell(read.argument(0)));
      }
      return spelling.member(read.symbol()).map(member -> spell(read, member)).orElse(null);
    }
    return asWritten.get(term);
  }

  private Term spell(Application read, Element member) {
    List<Term> arguments = read.arguments().stream().map(this::spell).toList();
    Symbol symbol = read.symbol();
    Notation notation = symbol.notation();
    String name = symbol.name();
    if (notation == Notation.STATIC_FIELD || notation == Notation.STATIC_METHOD) {
      name = spelling.ofStatic(member);
    } else if (member instanceof VariableElement field) {
      Element getter = spelling.isAccessible(field) ? null : spelling.getter(field).orElse(null);
      if (getter != null) {
        name = getter.getSimpleName().toString();
        notation = Notation.METHOD;
      } else if (arguments.get(0).equals(Vocabulary.THIS) && spelling.isHidden(name)) {
        name = "this." + name;
      }
    }
    return Terms.apply(
        Symbol.of(symbol.key() + " as " + name, name, symbol.domain(), notation, symbol.storage()),
        arguments);
  }
}
