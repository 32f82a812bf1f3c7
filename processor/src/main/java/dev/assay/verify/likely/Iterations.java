package dev.assay.verify.likely;

import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.HornVariable.LoopHead;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.execute.SymbolicValues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The states of a path's loops that some run is known to reach. An invariant allows more, and a
 * failure in the rest may only show that a stronger one was not found.
 *
 * @param loops in the order in which they are entered
 */
record Iterations(List<Loop> loops) {
  private static final int MOST_STRIDES = 8;

  /**
   * One loop.
   *
   * @param isAround whether the path ends inside it
   * @param changing what it changes, by its value at the head
   */
  record Loop(boolean isAround, Map<Term, Change> changing) {
    Term isFirst() {
      List<Term> parts = new ArrayList<>();
      changing.forEach((value, change) -> parts.add(Terms.same(value, change.start())));
      return Terms.and(parts);
    }

    /** That the counters have all made the same number of steps. */
    Term isInStep() {
      Variable count = new Variable("", Domain.LENGTH);
      List<Term> parts = new ArrayList<>();
      changing.forEach(
          (value, change) -> {
            if (change.strides().size() == 1) {
              Term stride = Terms.of(change.strides().iterator().next());
              Term distance = Terms.make(Op.MULTIPLY, stride, count);
              parts.add(Terms.same(value, Terms.add(change.start(), distance)));
            }
          });
      return Terms.and(parts);
    }
  }

  /**
   * How a value moves.
   *
   * @param strides the constants that one iteration may add, or none if it may do anything else
   * @param isScaled whether an iteration multiplies it, so that it soon wraps
   */
  record Change(Term start, Set<BigInteger> strides, boolean isScaled) {
    boolean canCreep() {
      return strides.stream().anyMatch(each -> each.abs().equals(BigInteger.ONE));
    }
  }

  /**
   * The loops of a path, as far as they change the given terms.
   *
   * @param isEnd tells the statement at which the path ends
   */
  static Iterations of(
      PathCondition path, SymbolicValues symbolic, Set<Term> terms, Predicate<Statement> isEnd) {
    List<Loop> loops = new ArrayList<>();
    for (var kappa : path.kappas()) {
      if (kappa instanceof LoopHead head) {
        Map<Term, Change> changing = new LinkedHashMap<>();
        for (Term term : terms) {
          if (head.varies(term) && isHavocked(term, symbolic)) {
            changing.put(term, change(head, term));
          }
        }
        loops.add(new Loop(head.loop().body().any(isEnd), changing));
      }
    }
    return new Iterations(loops);
  }

  private static boolean isHavocked(Term term, SymbolicValues symbolic) {
    return term instanceof Variable
        || (term instanceof Application read && read.symbol().version() == symbolic.age(read));
  }

  private static Change change(LoopHead head, Term value) {
    Term start = head.onEntry(value);
    if (value.sort() != Sort.INTEGER) {
      return new Change(start, Set.of(), false);
    }
    List<Term> next = head.backEdges().stream().map(edge -> edge.instance().apply(value)).toList();
    boolean isScaled =
        Traversal.subterms(next).stream()
            .anyMatch(each -> isScaling(each) && each.arguments().contains(value));
    Map<Term, Optional<Set<BigInteger>>> done = new HashMap<>();
    return new Change(start, offsets(next, value, done).orElse(Set.of()), isScaled);
  }

  private static boolean isScaling(Term term) {
    return Terms.is(term, Op.MULTIPLY) || Terms.is(term, Op.SHIFT_LEFT);
  }

  /** The constants by which any of the terms may differ from the base, if that is all they do. */
  private static Optional<Set<BigInteger>> offsets(
      List<Term> terms, Term base, Map<Term, Optional<Set<BigInteger>>> done) {
    Set<BigInteger> all = new HashSet<>();
    for (Term term : terms) {
      Optional<Set<BigInteger>> own = done.get(term);
      if (own == null) {
        own = offsets(term, base, done);
        done.put(term, own);
      }
      if (own.isEmpty()) {
        return own;
      }
      all.addAll(own.get());
    }
    return all.size() > MOST_STRIDES ? Optional.empty() : Optional.of(all);
  }

  private static Optional<Set<BigInteger>> offsets(
      Term term, Term base, Map<Term, Optional<Set<BigInteger>>> done) {
    if (term.equals(base)) {
      return Optional.of(Set.of(BigInteger.ZERO));
    }
    if (!(term instanceof Operation step)) {
      return Optional.empty();
    } else if (step.op().wraps()) {
      return offsets(step.arguments(), base, done);
    } else if (step.op() == Op.IF) {
      return offsets(step.arguments().subList(1, 3), base, done);
    } else if ((step.op() == Op.ADD || step.op() == Op.SUBTRACT)
        && step.argument(1) instanceof Literal amount) {
      BigInteger added = step.op() == Op.ADD ? amount.integer() : amount.integer().negate();
      return offsets(List.of(step.argument(0)), base, done)
          .map(some -> some.stream().map(added::add).collect(Collectors.toSet()));
    }
    return Optional.empty();
  }

  /** That the innermost loop around the path's end, or all of them, are in their first round. */
  List<Term> firstRounds() {
    List<Term> firsts = loops.stream().filter(Loop::isAround).map(Loop::isFirst).toList();
    return firsts.size() <= 1 ? firsts : List.of(firsts.get(firsts.size() - 1), Terms.and(firsts));
  }

  boolean isHash(Term value) {
    return loops.stream()
        .flatMap(loop -> loop.changing().entrySet().stream())
        .anyMatch(each -> each.getValue().isScaled() && Traversal.mentions(value, each.getKey()));
  }

  /**
   * Whether a condition has a counter that skips values meet a field. Where it does is settled by
   * the class's invariants, as for a list that holds pairs.
   */
  boolean stridesOverField(Term condition) {
    return Traversal.any(condition, OrdinaryInputs::isField)
        && loops.stream()
            .flatMap(loop -> loop.changing().entrySet().stream())
            .anyMatch(
                each ->
                    !each.getValue().strides().isEmpty()
                        && !each.getValue().strides().contains(BigInteger.ZERO)
                        && !each.getValue().canCreep()
                        && Traversal.mentions(condition, each.getKey()));
  }

  /** Whether this is what a loop has at its head for something that it changes. */
  boolean isState(Term value) {
    return loops.stream().anyMatch(loop -> loop.changing().containsKey(value));
  }

  /**
   * A condition under which the given terms have values that a run reaches: in the first round, or
   * in any if they depend only on counters, or on one value that can move by one.
   */
  Term reach(Collection<Term> terms) {
    Set<Term> needed = Traversal.subterms(terms);
    List<Term> parts = new ArrayList<>();
    for (int i = loops.size() - 1; i >= 0; i--) {
      Loop loop = loops.get(i);
      List<Change> changes =
          loop.changing().entrySet().stream()
              .filter(each -> needed.contains(each.getKey()))
              .map(Map.Entry::getValue)
              .toList();
      boolean isRegular =
          changes.stream().allMatch(each -> each.strides().size() == 1)
              || (changes.size() == 1 && changes.get(0).canCreep());
      parts.add(isRegular ? loop.isInStep() : loop.isFirst());
      changes.forEach(each -> needed.addAll(Traversal.subterms(each.start())));
    }
    return Terms.and(parts);
  }

  Iterations map(UnaryOperator<Term> rename) {
    List<Loop> renamed = new ArrayList<>();
    for (Loop loop : loops) {
      Map<Term, Change> changing = new LinkedHashMap<>();
      loop.changing()
          .forEach(
              (value, old) ->
                  changing.put(
                      rename.apply(value),
                      new Change(rename.apply(old.start()), old.strides(), old.isScaled())));
      renamed.add(new Loop(loop.isAround(), changing));
    }
    return new Iterations(renamed);
  }
}
