package dev.assay.verify.explain;

import dev.assay.logic.Domain;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A name that a contract brings, such as {@code _}. It has the members that the contract reads.
 *
 * @param isStored whether the contract must last, and so reads only a length or a content
 */
record ContractName(String text, Domain domain, boolean isStored) implements SourceExpression {
  @Override
  public Optional<SourceExpression> select(Symbol member, List<String> arguments) {
    boolean lasts =
        member.equals(Symbol.ARRAY_LENGTH) || member.notation() == Symbol.Notation.TRANSPARENT;
    if (member.name().isEmpty() || (isStored && !lasts)) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>(List.of(new Variable(text, domain)));
    arguments.forEach(each -> operands.add(new Variable(each, Domain.INT)));
    return Optional.of(
        new ContractName(
            Printer.asSource(Terms.apply(member, operands)), member.domain(), isStored));
  }
}
