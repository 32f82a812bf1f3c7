package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.assay.contract.check.Vocabulary;
import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Decimals;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the code that computes a term. Where the term is undefined, as {@code x / 0} and a member
 * of null are, the code throws. The connectives are Kleene's: a part that decides the result hides
 * an undefined one, in whichever order they stand.
 */
final class TermCompiler {
  private final CheckMethod method;
  private final TypedTrees trees;
  private final ExactArithmetic numbers;
  private final MemberReads members;
  private final Polarities polarities;
  private final Set<Term> shared = new HashSet<>();

  TermCompiler(MemberReads members, Term root) {
    this.method = members.method();
    this.trees = members.trees();
    this.numbers = members.numbers();
    this.members = members;
    this.polarities = new Polarities(root);
    Set<Term> seen = new HashSet<>();
    for (Term term : Traversal.subterms(root)) {
      term.arguments().stream().filter(part -> !seen.add(part)).forEach(shared::add);
    }
  }

  /** False only if the term's code is sure not to throw. */
  static boolean mayThrow(Term term) {
    return Traversal.any(
        term,
        part ->
            part instanceof Application
                || (part instanceof Operation operation && !isTotal(operation)));
  }

  private static boolean isTotal(Operation operation) {
    return switch (operation.op()) {
      case NOT, AND, OR, IF, SAME, FLOAT_EQUAL, LESS, AT_MOST -> true;
      case ADD, SUBTRACT, MULTIPLY, NEGATE, BIT_AND, BIT_OR, BIT_XOR ->
          operation.sort().isFloating() || Domain.LONG.range().contains(operation.bounds());
      default -> false;
    };
  }

  /** Adds to a block what must run first, and gives an expression that is used once, in it. */
  JCExpression value(Term term, CheckBlock block) {
    method.countOperation();
    VarSymbol local = block.localFor(term);
    if (local != null) {
      return numbers.widened(trees.read(local));
    }
    JCExpression value = numbers.widened(compute(term, block));
    if (term instanceof Compound && shared.contains(term)) {
      local = block.declare(value);
      block.bind(term, local);
      return trees.read(local);
    }
    return value;
  }

  private JCExpression compute(Term term, CheckBlock block) {
    if (term instanceof Literal literal) {
      return switch (literal.sort()) {
        case INTEGER -> numbers.integer(literal.integer());
        case DECIMAL -> numbers.decimal(Decimals.valueOf(literal));
        case REFERENCE -> members.constant(literal);
        default -> trees.literal(literal.value());
      };
    } else if (term instanceof Operation operation) {
      return operation(operation, block);
    } else if (term instanceof Application read && !Vocabulary.isOuter(read.symbol())) {
      return members.read(read, values(read, block));
    }
    return method.input(term);
  }

  private List<JCExpression> values(Term term, CheckBlock block) {
    return term.arguments().stream().map(argument -> value(argument, block)).toList();
  }

  private JCExpression operation(Operation term, CheckBlock block) {
    if (term.op() == Op.AND || term.op() == Op.OR) {
      return junction(term, block);
    } else if (term.op() == Op.IF) {
      return choice(term, block);
    } else if (term.op() == Op.FORALL) {
      return forall(term, block);
    }
    List<JCExpression> operands = values(term, block);
    JCExpression first = operands.get(0);
    JCExpression last = operands.get(operands.size() - 1);
    return switch (term.op()) {
      case NOT -> trees.not(first);
      case SAME -> same(term.argument(0).sort(), first, last);
      case FLOAT_EQUAL -> numbers.compare(Tag.EQ, first, last);
      case LESS -> numbers.compare(Tag.LT, first, last);
      case AT_MOST -> numbers.compare(Tag.LE, first, last);
      case SHIFT_LEFT, SHIFT_RIGHT -> numbers.shift(term, first, last, block);
      case TEXT_LENGTH -> trees.call(first, "length");
      case TEXT_CHAR_AT -> trees.call(first, "charAt", numbers.toInt(last));
      case TEXT_CONCAT -> operands.stream().reduce((a, b) -> trees.call(a, "concat", b)).get();
      case TEXT_STARTS_WITH -> trees.call(first, "startsWith", last);
      case TEXT_ENDS_WITH -> trees.call(first, "endsWith", last);
      case TEXT_CONTAINS -> trees.call(first, "contains", last);
      case TEXT_MATCHES -> matches(term.argument(1), first, last, block);
      case OLD -> first;
      default ->
          operands.size() == 1 ? numbers.unary(term, first) : numbers.binary(term, first, last);
    };
  }

  private JCExpression same(Sort sort, JCExpression left, JCExpression right) {
    return switch (sort) {
      case BOOLEAN, REFERENCE -> trees.binary(Tag.EQ, left, right);
      case INTEGER, DECIMAL -> numbers.compare(Tag.EQ, left, right);
      case TEXT -> trees.call(left, "equals", right);
      case FLOAT, DOUBLE -> {
        Class<?> box = sort == Sort.FLOAT ? Float.class : Double.class;
        yield trees.binary(Tag.EQ, trees.call(box, "compare", left, right), trees.literal(0));
      }
    };
  }

  /** A constant expression is compiled once, when it is first needed. */
  private JCExpression matches(
      Term regex, JCExpression text, JCExpression source, CheckBlock block) {
    Optional<VarSymbol> kept =
        regex instanceof Literal constant
            ? method.owner.patternField((String) constant.value())
            : Optional.empty();
    if (kept.isEmpty()) {
      return trees.call(text, "matches", source);
    }
    CheckBlock compile = block.nested();
    compile.assign(kept.get(), trees.call(Pattern.class, "compile", source));
    block.addIf(trees.binary(Tag.EQ, trees.read(kept.get()), trees.nullValue()), compile);
    return trees.call(trees.call(trees.read(kept.get()), "matcher", text), "matches");
  }

  private JCExpression choice(Operation term, CheckBlock block) {
    JCExpression condition = value(term.argument(0), block);
    CheckBlock then = block.nested();
    CheckBlock otherwise = block.nested();
    JCExpression first = value(term.argument(1), then);
    JCExpression second = value(term.argument(2), otherwise);
    if (term.sort() == Sort.INTEGER && first.type.isPrimitive() != second.type.isPrimitive()) {
      first = numbers.toBig(first);
      second = numbers.toBig(second);
    }
    Type type =
        trees.types.isSameType(first.type, second.type)
            ? first.type.baseType()
            : trees.symbols.objectType;
    VarSymbol result = block.declare(type, trees.defaultValue(type));
    then.assign(result, first);
    otherwise.assign(result, second);
    block.addIf(condition, then, otherwise);
    return trees.read(result);
  }

  private JCExpression junction(Operation term, CheckBlock block) {
    List<Term> parts = term.arguments();
    boolean isAll = term.op() == Op.AND;
    boolean defers =
        !polarities.onlyWants(term, isAll)
            && parts.stream().limit(parts.size() - 1).anyMatch(TermCompiler::mayThrow);
    Search search = new Search(isAll, defers, block);
    for (Term part : parts) {
      CheckBlock step = block.nested();
      search.test(part, step);
      block.addIf(search.isOpen(), step);
    }
    return search.result(block);
  }

  private JCExpression forall(Operation term, CheckBlock block) {
    Quantifier range = Objects.requireNonNull(Quantifier.of(term));
    JCExpression from = value(range.from(), block);
    VarSymbol to = block.declare(value(range.to(), block));
    VarSymbol index = block.declare(to.type.isPrimitive() ? from : numbers.toBig(from));
    Search search =
        new Search(true, !polarities.onlyWants(term, true) && mayThrow(range.body()), block);
    // What the block knows of an outer index must not be taken for this one's.
    Variable bound = block.localFor(range.index()) == null ? range.index() : range.index().copy();
    CheckBlock step = block.nested();
    step.bind(bound, index);
    search.test(range.at(bound), step);
    step.assign(index, numbers.successor(trees.read(index)));
    JCExpression isInRange = numbers.compare(Tag.LT, trees.read(index), trees.read(to));
    block.addWhile(trees.binary(Tag.AND, search.isOpen(), isInRange), step);
    return search.result(block);
  }

  /** The search for a part that decides a conjunction, a disjunction or a quantifier. */
  private final class Search {
    private final boolean isAll;
    private final VarSymbol result;

    /** Why some part was undefined. Without it, an exception leaves at once. */
    private final @Nullable VarSymbol deferred;

    Search(boolean isAll, boolean defers, CheckBlock block) {
      this.isAll = isAll;
      this.result = block.declare(trees.literal(isAll));
      this.deferred = defers ? block.declare(trees.type(Exception.class), trees.nullValue()) : null;
    }

    JCExpression isOpen() {
      return isAll ? trees.read(result) : trees.not(trees.read(result));
    }

    void test(Term part, CheckBlock block) {
      CheckBlock attempt = block.nested();
      attempt.assign(result, value(part, attempt));
      VarSymbol reason = deferred;
      if (reason != null && mayThrow(part)) {
        block.addTry(attempt, (handler, caught) -> handler.assign(reason, trees.read(caught)));
      } else {
        block.add(attempt);
      }
    }

    JCExpression result(CheckBlock block) {
      if (deferred != null) {
        JCExpression threw = trees.binary(Tag.NE, trees.read(deferred), trees.nullValue());
        block.throwIf(trees.binary(Tag.AND, isOpen(), threw), trees.read(deferred));
      }
      return trees.read(result);
    }
  }
}
