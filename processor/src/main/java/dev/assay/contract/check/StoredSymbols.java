package dev.assay.contract.check;

import dev.assay.contract.stored.SymbolTable;
import dev.assay.contract.stored.UnusableEntry;
import dev.assay.logic.Symbol;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** The vocabulary, as stored terms use it. */
record StoredSymbols(Vocabulary vocabulary) implements SymbolTable {
  @Override
  public List<Variable> operands(Element member) {
    List<Variable> operands = new ArrayList<>(List.of(Vocabulary.THIS));
    if (member instanceof ExecutableElement method) {
      method.getParameters().forEach(parameter -> operands.add(vocabulary.local(parameter)));
    }
    return operands;
  }

  @Override
  public Optional<Element> element(Symbol symbol) {
    return vocabulary.element(symbol);
  }

  @Override
  public Symbol ofMember(Element member) {
    if (member instanceof VariableElement field) {
      return vocabulary.field(field);
    } else if (member instanceof ExecutableElement method) {
      return vocabulary.method(method);
    }
    throw new UnusableEntry(member + " has no symbol");
  }

  @Override
  public Symbol restore(Symbol symbol, Element element) {
    return vocabulary.remember(symbol, element);
  }
}
