package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Snapshot;
import dev.assay.verify.execute.SymbolicValues;
import dev.assay.verify.infer.Subsumption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the terms of an execution in the names that the user has for them at one point. */
public final class SourceNames {
  private static final int LONGEST_FACT = 120;

  private final SymbolicValues symbolic;
  private final Snapshot snapshot;
  private final Map<Term, String> current = new HashMap<>();
  private final Set<String> assignable = new HashSet<>();
  private final Map<Term, Boolean> sayable = new HashMap<>();

  public SourceNames(SymbolicValues symbolic, Snapshot snapshot) {
    this.snapshot = snapshot;
    this.symbolic = symbolic;
    snapshot
        .locals()
        .forEach(
            (variable, value) -> {
              if (!variable.name().isEmpty()) {
                assignable.add(variable.name());
                if (!(value instanceof Literal)
                    && (!(value instanceof Variable own)
                        || own.name().equals(variable.name())
                        || own.name().isEmpty())) {
                  current.putIfAbsent(value, variable.name());
                }
              }
            });
  }

  /** Whether the user has a variable or an expression for the term as a whole. */
  private boolean isNamed(Term term) {
    return current.containsKey(term)
        || (term instanceof Variable variable && !variable.name().isEmpty())
        || symbolic.originOf(term) != null
        || (!(term instanceof Application) && symbolic.nameOf(term) != null);
  }

  public boolean canSay(Term term) {
    Boolean known = sayable.get(term);
    if (known == null) {
      known =
          isNamed(term)
              || (!(term instanceof Variable)
                  && !(term instanceof Application read && read.symbol().name().isEmpty())
                  && term.arguments().stream().allMatch(this::canSay));
      sayable.put(term, known);
    }
    return known;
  }

  /** Reads source text, so it must be called on the compiler's thread. */
  public String say(Term term) {
    return Printer.print(term, this::name);
  }

  /** Whether a value can be said without the name of the variable that holds it. */
  public boolean canSayParts(Term value) {
    return !(value instanceof Variable) && value.arguments().stream().allMatch(this::canSay);
  }

  public String sayParts(Term value) {
    return sayExactly(withoutWrap(value));
  }

  /** As {@link #sayParts}, with wrap-around spelled out. */
  public String sayExactly(Term value) {
    return Printer.print(value, part -> part.equals(value) ? null : name(part));
  }

  private static Term withoutWrap(Term term) {
    boolean wraps = Terms.is(term, Op.TO_INT) || Terms.is(term, Op.TO_LONG);
    return wraps && term.arguments().get(0) instanceof Operation exact ? exact : term;
  }

  private @Nullable String name(Term term) {
    String name = current.get(term);
    if (name != null) {
      return name;
    } else if (term instanceof Variable variable && !variable.name().isEmpty()) {
      return assignable.contains(variable.name()) ? "old(" + variable + ")" : variable.name();
    } else if (term instanceof Application read) {
      return snapshot.isStale(read) ? earlier(read) : null;
    }
    name = symbolic.nameOf(term);
    Site origin = symbolic.originOf(term);
    return name != null ? name : origin != null ? operand(origin.text()) : null;
  }

  /** A concatenation needs parentheses before anything is selected from it. */
  private static String operand(String source) {
    String outline = source.replaceAll("\"(\\\\.|[^\"\\\\])*\"|\\(.*\\)|\\[.*]", "");
    return outline.contains(" +") ? "(" + source + ")" : source;
  }

  private String earlier(Application read) {
    String holder = symbolic.nameOf(read);
    return holder != null
        ? holder
        : (read.symbol().version() == 0 ? "old(" : "earlier(") + sayExactly(read) + ")";
  }

  /** A fact about possible aliases, or about one of several types, explains nothing. */
  private static boolean isTechnical(Term fact) {
    return Traversal.any(
        fact,
        part ->
            (Terms.is(part, Op.IF) && isAliasing(part.arguments().get(0)))
                || (Terms.is(fact, Op.OR)
                    && part instanceof Application test
                    && test.symbol().notation() == Symbol.Notation.TYPE_TEST));
  }

  /** The term without what only clutters it: wrap-around, and the cases for null. */
  public Term plain(Term term) {
    return plain(term, new HashMap<>());
  }

  private Term plain(Term term, Map<Term, Term> done) {
    return Traversal.rewrite(
        term,
        part -> {
          if (isNamed(part) && part.sort() != Sort.BOOLEAN) {
            return part;
          } else if (withoutWrap(part) != part) {
            return plain(withoutWrap(part), done);
          }
          return Terms.isNullTest(part) ? Terms.FALSE : null;
        },
        done);
  }

  /** The unknowns in the terms whose values the user would want to see. */
  public Set<Term> unknowns(Collection<Term> terms) {
    Set<Term> found = new LinkedHashSet<>();
    Set<Term> subterms = Traversal.subterms(terms);
    for (Term term : subterms) {
      boolean isUnknown = term instanceof Variable || term instanceof Application;
      if (isUnknown && canSay(term) && term.sort() != Sort.REFERENCE && term.sort() != Sort.TEXT) {
        found.add(term);
      } else if (Terms.is(term, Op.TEXT_LENGTH) && canSay(term)) {
        found.add(term);
      } else if (isAliasing(term) && canSay(term)) {
        found.add(term);
      } else if (term instanceof Operation test && isAboutIdentityOrContent(test)) {
        test.arguments().stream()
            .filter(part -> part instanceof Variable || part instanceof Application)
            .filter(this::canSay)
            .forEach(found::add);
      }
    }
    found.removeIf(
        term ->
            term instanceof Application test
                && test.symbol().notation() == Symbol.Notation.TYPE_TEST);
    return found;
  }

  /** The unknowns that have no name, through which others may still bear on the terms. */
  public Set<Term> hidden(Collection<Term> terms) {
    return Traversal.subterms(terms).stream()
        .filter(term -> term instanceof Variable && term.sort() != Sort.BOOLEAN && !canSay(term))
        .collect(Collectors.toSet());
  }

  private static boolean isAliasing(Term term) {
    return Terms.is(term, Op.SAME)
        && term.arguments().stream()
            .allMatch(each -> each.sort() == Sort.REFERENCE && !(each instanceof Literal));
  }

  private static boolean isAboutIdentityOrContent(Operation test) {
    Sort sort = test.argument(0).sort();
    return test.sort() == Sort.BOOLEAN
        && (sort == Sort.TEXT
            || (sort == Sort.REFERENCE
                && !test.arguments().contains(Terms.NULL)
                && test.arguments().stream().anyMatch(Literal.class::isInstance)));
  }

  /** The user's variables within a term that are computed from other things. */
  public List<Term> derived(Term term) {
    return Traversal.subterms(term).stream()
        .filter(part -> part instanceof Operation && part.sort() != Sort.REFERENCE && isNamed(part))
        .toList();
  }

  /** The last few of the facts that can be said briefly. */
  public List<String> sayFacts(List<Term> facts, int most) {
    List<Term> plain = new ArrayList<>();
    for (Term fact : facts) {
      for (Term part : Terms.conjuncts(plain(fact))) {
        if (!(part instanceof Literal) && canSay(part) && !isTechnical(part)) {
          plain.add(part);
        }
      }
    }
    Set<String> said = new LinkedHashSet<>();
    Subsumption.forDisplay(plain)
        .forEach(fact -> said.add(canSayParts(fact) ? sayExactly(fact) : say(fact)));
    List<String> brief = new ArrayList<>(said);
    brief.removeIf(text -> text.length() > LONGEST_FACT);
    return brief.subList(Math.max(0, brief.size() - most), brief.size());
  }

  /**
   * Such as {@code count = 1, a.length = 0}. A name has the value of the first term that it says.
   */
  public String sayValues(Collection<Term> terms, Map<Term, Literal> values) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (Term term : terms) {
      if (values.containsKey(term) && canSay(term)) {
        byName.putIfAbsent(say(term), sayValue(term, String.valueOf(values.get(term))));
      }
    }
    return String.join(", ", byName.values());
  }

  private String sayValue(Term term, String value) {
    return isAliasing(term)
        ? sayExactly(Boolean.parseBoolean(value) ? term : Terms.not(term))
        : say(term) + " = " + value.replaceFirst("^(Double|Float)\\.NaN$", "NaN");
  }
}
