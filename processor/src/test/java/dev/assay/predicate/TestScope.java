package dev.assay.predicate;

import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A few variables of each type, an array, and the floats' special constants. */
final class TestScope implements Scope {
  private static final ValueType ARRAY = new Reference("int[]", Optional.empty());
  private static final ValueType STRING = new Reference("String", Optional.of(Domain.TEXT));

  private final Map<String, TypedTerm> variables = new HashMap<>();

  private record Reference(String describe, Optional<Domain> content) implements ValueType {
    @Override
    public Domain domain() {
      return Domain.REFERENCE;
    }
  }

  TestScope() {
    Map.of(
            "i",
            Domain.INT,
            "j",
            Domain.INT,
            "limit",
            Domain.INT,
            "größe",
            Domain.INT,
            "n",
            Domain.LONG,
            "d",
            Domain.DOUBLE,
            "f",
            Domain.FLOAT,
            "p",
            Domain.BOOLEAN,
            "q",
            Domain.BOOLEAN)
        .forEach((name, domain) -> define(name, new BasicType(domain)));
    define("a", ARRAY);
    define("s", STRING);
    define("box", new Reference("Integer", Optional.of(Domain.INT)));
  }

  private void define(String name, ValueType type) {
    variables.put(name, new TypedTerm(new Variable(name, type.domain()), type));
  }

  TypedTerm get(String name) {
    return variable(name).orElseThrow();
  }

  Term condition(String text) {
    return TypedPredicate.ofCondition(Expression.parse(text), Context.of(this)).term();
  }

  @Override
  public Optional<TypedTerm> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  @Override
  public String describe(String variable) {
    return "a parameter";
  }

  @Override
  public Collection<String> variables() {
    return variables.keySet();
  }

  @Override
  public String adviceOnUnknownNames() {
    return "";
  }

  @Override
  public Optional<ValueType> type(String name) {
    return List.of("Double", "Float", "String").contains(name)
        ? Optional.of(new Reference(name, Optional.empty()))
        : Optional.empty();
  }

  @Override
  public ValueType stringType() {
    return STRING;
  }

  @Override
  public TypedTerm field(TypedTerm receiver, String name) {
    if (!name.equals("length")) {
      throw new PredicateException("no field " + name);
    }
    return TypedTerm.of(length(receiver), Domain.INT);
  }

  @Override
  public TypedTerm staticField(ValueType owner, String name) {
    double value =
        name.equals("NaN")
            ? Double.NaN
            : name.startsWith("P") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    Domain domain = owner.describe().equals("Float") ? Domain.FLOAT : Domain.DOUBLE;
    return TypedTerm.of(Terms.convert(Terms.ofDouble(value), domain), domain);
  }

  @Override
  public TypedTerm call(String name, List<TypedTerm> arguments) {
    throw new PredicateException("no method " + name);
  }

  @Override
  public TypedTerm call(TypedTerm receiver, String name, List<TypedTerm> arguments) {
    return call(name, arguments);
  }

  @Override
  public TypedTerm staticCall(ValueType owner, String name, List<TypedTerm> arguments) {
    return call(name, arguments);
  }

  @Override
  public TypedTerm element(TypedTerm array, Term index) {
    return TypedTerm.of(Terms.apply(Symbol.element(Domain.INT), array(array), index), Domain.INT);
  }

  @Override
  public Term length(TypedTerm sequence) {
    return sequence.type().equals(STRING)
        ? Terms.make(Op.TEXT_LENGTH, sequence.unboxed().term())
        : Terms.arrayLength(array(sequence));
  }

  @Override
  public Term isInstance(TypedTerm value, ValueType type) {
    return Terms.apply(
        Symbol.of(
            type.describe(),
            type.describe(),
            Domain.BOOLEAN,
            Symbol.Notation.TYPE_TEST,
            Symbol.Storage.NONE),
        value.term());
  }

  @Override
  public Term old(Term term) {
    return Terms.make(Op.OLD, term);
  }

  private static Term array(TypedTerm value) {
    if (!value.type().equals(ARRAY)) {
      throw new PredicateException("not an array");
    }
    return value.term();
  }
}
