package dev.assay.lower.match.matrix;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random records, enums, open interfaces and overlapping sealed types, with all their values. */
final class RandomHierarchy {
  private static final int MOST_VALUES_OF_A_RECORD = 40;

  private final Random random;
  private final List<Type> types = new ArrayList<>();

  enum Kind {
    RECORD,
    ENUM,
    CONSTANT,
    OPEN,
    SEALED
  }

  /** An object. Its tags are its record, its enum constant or the open interfaces of its class. */
  record Value(Set<String> tags, List<Value> components) {}

  /** A pattern, which is a record pattern if it has components. */
  record Shape(Type type, List<Shape> components) {
    boolean matches(Value value) {
      return type.values.contains(value)
          && IntStream.range(0, components.size())
              .allMatch(i -> components.get(i).matches(value.components().get(i)));
    }

    Pattern pattern() {
      return new Pattern.Member(type, components.stream().map(Shape::pattern).toList());
    }

    /** Java source, whose bindings are numbered from a counter. */
    String source(int[] bindings) {
      if (components.isEmpty()) {
        return type.kind == Kind.CONSTANT ? type.qualifiedName : type.name + " v" + bindings[0]++;
      }
      return components.stream()
          .map(component -> component.source(bindings))
          .collect(Collectors.joining(", ", type.name + "(", ")"));
    }
  }

  /** A type, with the set of values that the matrix is tested against. */
  static final class Type implements ValueSet {
    final Kind kind;
    final String name;
    final List<Type> parts;
    final List<Value> values;
    String qualifiedName;

    Type(Kind kind, String name, List<Type> parts, List<Value> values) {
      this.kind = kind;
      this.name = name;
      this.qualifiedName = name;
      this.parts = parts;
      this.values = values;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String source() {
      return kind == Kind.RECORD
          ? name + "(" + String.join(", ", Collections.nCopies(parts.size(), "_")) + ")"
          : name;
    }

    @Override
    public Term contains(Term value) {
      return Terms.apply(symbol(name, Domain.BOOLEAN), value);
    }

    @Override
    public boolean isWithin(ValueSet other) {
      return equals(other)
          || (other instanceof Type that
              && that.isClosed()
              && that.parts.stream().anyMatch(this::isWithin));
    }

    @Override
    public boolean isDisjointFrom(ValueSet other) {
      return Collections.disjoint(values, ((Type) other).values);
    }

    @Override
    public Optional<List<ValueSet>> alternatives() {
      return isClosed() ? Optional.of(List.copyOf(parts)) : Optional.empty();
    }

    boolean isClosed() {
      return kind == Kind.SEALED || kind == Kind.ENUM;
    }

    @Override
    public List<Component> components(Term value) {
      return IntStream.range(0, parts.size())
          .mapToObj(
              i ->
                  new Component(parts.get(i), Terms.apply(symbol("" + i, Domain.REFERENCE), value)))
          .toList();
    }

    private static Symbol symbol(String name, Domain domain) {
      return Symbol.of(name, name, domain, Symbol.Notation.METHOD, Symbol.Storage.NONE);
    }
  }

  RandomHierarchy(long seed) {
    random = new Random(seed);
    Value both = new Value(Set.of("Open0", "Open1"), List.of());
    for (String name : List.of("Open0", "Open1")) {
      types.add(new Type(Kind.OPEN, name, List.of(), List.of(leaf(name), both)));
    }
    List<Type> constants = new ArrayList<>();
    for (String name : List.of("RED", "GREEN", "BLUE").subList(0, 1 + random.nextInt(3))) {
      Type constant = new Type(Kind.CONSTANT, name, List.of(), List.of(leaf(name)));
      constant.qualifiedName = "Color." + name;
      constants.add(constant);
    }
    types.add(union(Kind.ENUM, "Color", constants));
    for (int i = 0; i < 10; i++) {
      types.add(i % 3 == 2 || i == 9 ? sealed("Sealed" + i) : record("Record" + i));
    }
  }

  private static Value leaf(String tag) {
    return new Value(Set.of(tag), List.of());
  }

  private Type sealed(String name) {
    List<Type> permitted = new ArrayList<>(types.subList(types.size() - 2, types.size()));
    types.stream()
        .filter(type -> random.nextInt(5) == 0 && !permitted.contains(type))
        .toList()
        .forEach(permitted::add);
    return union(Kind.SEALED, name, permitted);
  }

  private static Type union(Kind kind, String name, List<Type> parts) {
    return new Type(
        kind,
        name,
        parts,
        parts.stream().flatMap(part -> part.values.stream()).distinct().toList());
  }

  private Type record(String name) {
    List<Type> components = new ArrayList<>();
    List<List<Value>> tuples = List.of(List.of());
    for (int tries = random.nextInt(4); tries > 0; tries--) {
      Type component = pick(types);
      if (tuples.size() * component.values.size() <= MOST_VALUES_OF_A_RECORD) {
        components.add(component);
        tuples =
            tuples.stream()
                .flatMap(
                    tuple -> component.values.stream().map(v -> Column.concat(tuple, List.of(v))))
                .toList();
      }
    }
    List<Value> values = tuples.stream().map(tuple -> new Value(Set.of(name), tuple)).toList();
    return new Type(Kind.RECORD, name, components, values);
  }

  Type selector() {
    return pick(types.subList(types.size() - 4, types.size()));
  }

  /** A pattern that Java allows on a value of the type. Constants stand only at the top. */
  Shape pattern(Type type, boolean mayBeConstant) {
    Type tested = pick(types.stream().filter(each -> !each.isDisjointFrom(type)).toList());
    if (tested.kind == Kind.ENUM && mayBeConstant && random.nextInt(4) > 0) {
      return new Shape(pick(tested.parts), List.of());
    } else if (tested.kind != Kind.RECORD || random.nextInt(4) == 0) {
      return new Shape(tested, List.of());
    }
    return new Shape(tested, tested.parts.stream().map(part -> pattern(part, false)).toList());
  }

  Type named(String name) {
    return types.stream()
        .flatMap(type -> Column.concat(List.of(type), type.parts).stream())
        .filter(type -> type.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The types as Java members. */
  String declarations() {
    return types.stream().map(this::declaration).collect(Collectors.joining("\n", "", "\n"));
  }

  private String declaration(Type type) {
    String parents =
        types.stream()
            .filter(parent -> parent.kind == Kind.SEALED && parent.parts.contains(type))
            .map(Type::name)
            .collect(Collectors.joining(", "));
    String extension = parents.isEmpty() ? "" : " extends " + parents;
    String implementation = parents.isEmpty() ? "" : " implements " + parents;
    return switch (type.kind) {
      case SEALED -> "sealed interface " + type.name + extension + " {}";
      case OPEN ->
          (parents.isEmpty() ? "" : "non-sealed ") + "interface " + type.name + extension + " {}";
      case RECORD ->
          IntStream.range(0, type.parts.size())
              .mapToObj(i -> type.parts.get(i).name + " c" + i)
              .collect(
                  Collectors.joining(
                      ", ", "record " + type.name + "(", ")" + implementation + " {}"));
      default ->
          type.parts.stream()
              .map(Type::name)
              .collect(
                  Collectors.joining(", ", "enum " + type.name + implementation + " { ", " }"));
    };
  }
}
