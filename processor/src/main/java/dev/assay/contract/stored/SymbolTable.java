package dev.assay.contract.stored;

import dev.assay.logic.Symbol;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Ties the symbols and variables of stored terms to those of a compilation. */
public interface SymbolTable {
  /** The variables that all terms about a member share: the receiver, then any parameters. */
  List<Variable> operands(Element member);

  /** The field, method or class behind a symbol. */
  Optional<Element> element(Symbol symbol);

  /** The symbol of a field or a method. */
  Symbol ofMember(Element member);

  /** Records the element behind a symbol that was read. */
  Symbol restore(Symbol symbol, Element element);
}
