package dev.assay.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.assay.checker.EstablishedFacts.Owner;
import dev.assay.java.Nodes;
import dev.assay.lower.Lowering.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** The units of one top-level class that set final fields, and those that call constructors. */
final class ConstructorUnits {
  private final Map<Owner, List<Unit>> initialising = new HashMap<>();
  private final Map<Element, List<Unit>> calling = new HashMap<>();

  ConstructorUnits(List<Unit> units) {
    for (Unit unit : units) {
      Stream<? extends Tree> code = Stream.of(unit.site().tree());
      if (unit.site().tree() instanceof ClassTree type) {
        add(initialising, new Owner(Nodes.declaredClass(type), true), unit);
        code = initialisers(type);
      } else if (Nodes.isConstructor(unit.element())
          && !Nodes.delegates((MethodTree) unit.site().tree())) {
        add(initialising, new Owner(Nodes.owner(unit.element()), false), unit);
        code =
            Stream.concat(
                code, initialisers((ClassTree) unit.site().path().getParentPath().getLeaf()));
      }
      code.flatMap(tree -> Nodes.subtrees(tree).stream())
          .map(Nodes::callee)
          .filter(callee -> callee != null && Nodes.isConstructor(callee))
          .distinct()
          .forEach(callee -> add(calling, Objects.requireNonNull(callee), unit));
    }
  }

  private static Stream<? extends Tree> initialisers(ClassTree type) {
    return type.getMembers().stream()
        .filter(member -> !(member instanceof MethodTree || member instanceof ClassTree));
  }

  private static <K> void add(Map<K, List<Unit>> map, K key, Unit unit) {
    map.computeIfAbsent(key, unused -> new ArrayList<>()).add(unit);
  }

  /** A constructor that calls {@code this(...)} sets no final field. */
  List<Unit> initialising(Owner owner) {
    return initialising.getOrDefault(owner, List.of());
  }

  /** At least all the units that call a constructor. */
  List<Unit> calling(Element constructor) {
    return calling.getOrDefault(constructor, List.of());
  }
}
