package dev.assay.contract.stored;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Operation;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import dev.assay.logic.Witnesses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Writes one entry, which {@link SummaryReader} reads in the same order. */
public final class SummaryWriter {
  /** Starts a symbol that is numbered within its entry, and renamed each time that is read. */
  static final String WITNESS = "?";

  private final MemberNames names;
  private final SymbolTable symbols;
  private final Element member;
  private final List<Object> tokens = new ArrayList<>();
  private final Map<Term, Integer> written = new HashMap<>();
  private final Map<Symbol, Integer> witnesses = new HashMap<>();

  /** What a term starts with, unless it is the number of an earlier one. */
  enum TermKind {
    VARIABLE,
    LITERAL,
    OPERATION,
    APPLICATION
  }

  SummaryWriter(MemberNames names, SymbolTable symbols, Element member) {
    this.names = names;
    this.symbols = symbols;
    this.member = member;
  }

  Entry entry() {
    return new Entry(List.copyOf(tokens));
  }

  public void text(String text) {
    tokens.add(text);
  }

  public void number(long number) {
    tokens.add(number);
  }

  public void flag(boolean flag) {
    number(flag ? 1 : 0);
  }

  /** An enum constant, by its name. */
  public void constant(Enum<?> constant) {
    text(constant.name());
  }

  /** A class, a field, a method or a constructor. */
  public void element(Element element) {
    text(names.of(element));
  }

  public <T> void list(List<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  /**
   * Items whose order means nothing. They are sorted, so that every build writes the same, and read
   * as a list. They must hold no terms.
   */
  public <T> void set(Collection<T> items, BiConsumer<SummaryWriter, T> writer) {
    SortedSet<Entry> sorted = new TreeSet<>();
    for (T item : items) {
      SummaryWriter apart = new SummaryWriter(names, symbols, member);
      writer.accept(apart, item);
      sorted.add(apart.entry());
    }
    number(sorted.size());
    sorted.forEach(entry -> tokens.addAll(entry.tokens()));
  }

  public void symbol(Symbol symbol) {
    if (Witnesses.includes(symbol)) {
      text(WITNESS);
      number(witnesses.computeIfAbsent(symbol, unused -> witnesses.size()));
      constant(symbol.domain());
      return;
    }
    Element element = symbols.element(symbol).orElse(null);
    if (element != null
        && !(element instanceof TypeElement)
        && symbols.ofMember(element).equals(symbol)) {
      element(element);
      return;
    }
    text("");
    text(symbol.key());
    text(symbol.name());
    constant(symbol.domain());
    constant(symbol.notation());
    constant(symbol.storage());
    constant(symbol.group());
    list(element == null ? List.of() : List.of(element), this::element);
  }

  /** A term. Its variables keep their identity within the entry, and lose their names. */
  public void term(Term term) {
    if (written.isEmpty()) {
      symbols.operands(member).forEach(operand -> written.put(operand, written.size()));
    }
    Integer earlier = written.get(term);
    if (earlier != null) {
      number(earlier);
      return;
    } else if (term instanceof Variable variable) {
      constant(TermKind.VARIABLE);
      constant(variable.domain());
    } else if (term instanceof Literal literal) {
      constant(TermKind.LITERAL);
      literal(literal);
    } else if (term instanceof Operation operation) {
      constant(TermKind.OPERATION);
      constant(operation.op());
      list(term.arguments(), this::term);
    } else if (term instanceof Application application) {
      constant(TermKind.APPLICATION);
      symbol(application.symbol());
      list(term.arguments(), this::term);
    } else {
      throw new UnusableEntry("the term " + term);
    }
    written.put(term, written.size());
  }

  private void literal(Literal literal) {
    constant(literal.sort());
    if (literal.value() instanceof Literal.Identity object) {
      text(object.key());
      text(object.source());
    } else if (literal.value() instanceof Float number) {
      number(Float.floatToIntBits(number));
    } else if (literal.value() instanceof Double number) {
      number(Double.doubleToLongBits(number));
    } else {
      text(literal.value().toString());
    }
  }
}
