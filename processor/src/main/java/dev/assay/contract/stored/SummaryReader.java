package dev.assay.contract.stored;

import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.logic.Witnesses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** Reads what {@link SummaryWriter} wrote. Each method may throw {@link UnusableEntry}. */
public final class SummaryReader {
  private final MemberNames names;
  private final SymbolTable symbols;
  private final Element member;
  private final List<Object> tokens;
  private final List<Term> terms = new ArrayList<>();
  private final int serial;
  private int next;

  SummaryReader(MemberNames names, SymbolTable symbols, Element member, Entry entry, int serial) {
    this.serial = serial;
    this.names = names;
    this.symbols = symbols;
    this.member = member;
    this.tokens = entry.tokens();
  }

  /** What the entry is about. */
  public Element member() {
    return member;
  }

  public String text() {
    return as(String.class, take());
  }

  public long number() {
    return as(Long.class, take());
  }

  public boolean flag() {
    return number() != 0;
  }

  public <T extends Enum<T>> T constant(Class<T> type) {
    return constant(type, text());
  }

  public Element element() {
    return names.find(text(), member);
  }

  public <T extends Element> T element(Class<T> kind) {
    return as(kind, element());
  }

  public <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  public Symbol symbol() {
    String name = text();
    if (name.equals(SummaryWriter.WITNESS)) {
      return Witnesses.named(serial + "." + number(), constant(Domain.class));
    } else if (!name.isEmpty()) {
      return symbols.ofMember(names.find(name, member));
    }
    Symbol symbol =
        Symbol.of(
                text(),
                text(),
                constant(Domain.class),
                constant(Symbol.Notation.class),
                constant(Symbol.Storage.class))
            .in(constant(StateGroup.class));
    List<Element> behind = list(() -> element());
    return behind.isEmpty() ? symbol : symbols.restore(symbol, behind.get(0));
  }

  public Term term() {
    if (terms.isEmpty()) {
      terms.addAll(symbols.operands(member));
    }
    Object first = take();
    if (first instanceof Long earlier && earlier >= 0 && earlier < terms.size()) {
      return terms.get(earlier.intValue());
    }
    Term term =
        switch (constant(SummaryWriter.TermKind.class, as(String.class, first))) {
          case VARIABLE -> new Variable("", constant(Domain.class));
          case LITERAL -> literal();
          case OPERATION -> Terms.make(constant(Op.class), list(() -> term()));
          case APPLICATION -> Terms.apply(symbol(), list(() -> term()));
        };
    terms.add(term);
    return term;
  }

  public <T extends Term> T term(Class<T> kind) {
    return as(kind, term());
  }

  private Term literal() {
    return switch (constant(Sort.class)) {
      case BOOLEAN -> Terms.of(Boolean.parseBoolean(text()));
      case INTEGER -> Terms.of(new BigInteger(text()));
      case DECIMAL -> Terms.ofDecimal(new BigDecimal(text()));
      case FLOAT -> Terms.ofFloat(Float.intBitsToFloat((int) number()));
      case DOUBLE -> Terms.ofDouble(Double.longBitsToDouble(number()));
      case TEXT -> Terms.ofText(text());
      case REFERENCE -> Terms.object(text(), text());
    };
  }

  private Object take() {
    if (next >= tokens.size()) {
      throw new UnusableEntry("it ends early");
    }
    return tokens.get(next++);
  }

  private static <T extends Enum<T>> T constant(Class<T> type, String name) {
    try {
      return Enum.valueOf(type, name);
    } catch (IllegalArgumentException e) {
      throw new UnusableEntry("there is no " + name);
    }
  }

  private static <T> T as(Class<T> kind, Object value) {
    if (!kind.isInstance(value)) {
      throw new UnusableEntry(value + " is no " + kind.getSimpleName());
    }
    return kind.cast(value);
  }
}
