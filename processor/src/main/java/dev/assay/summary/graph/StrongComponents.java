package dev.assay.summary.graph;

import dev.assay.logic.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The strongly connected components of a graph that is explored on demand, by Tarjan's algorithm
 * with a stack of its own. Memory is linear in the part explored.
 */
public final class StrongComponents<N> {
  private final Function<N, Collection<N>> successors;
  private final Map<N, Component<N>> components = new HashMap<>();

  /**
   * @param rank higher than that of every other component that this one reaches
   */
  private record Component<N>(int rank, List<N> members) {}

  /** A node on the path of the search. */
  private final class Visit {
    final Iterator<N> rest;
    final int position;
    int lowest;

    Visit(N node, int position) {
      this.rest = successors.apply(node).iterator();
      this.position = position;
      this.lowest = position;
    }
  }

  public StrongComponents(Function<N, Collection<N>> successors) {
    this.successors = successors;
  }

  /** The node, and those on a cycle with it. */
  List<N> around(N node) {
    return component(node).members();
  }

  boolean areTogether(N first, N second) {
    return component(first).rank() == component(second).rank();
  }

  /** Whether one or more steps lead from one node to the other. */
  public boolean reaches(N from, N to) {
    int start = component(from).rank();
    Component<N> goal = components.get(to);
    if (goal == null || goal.rank() > start) {
      return false;
    }
    if (goal.rank() == start) {
      return goal.members().size() > 1 || successors.apply(from).contains(to);
    }
    return Traversal.reachable(
            List.of(from),
            node -> component(node).rank() < goal.rank() ? List.of() : successors.apply(node))
        .contains(to);
  }

  private Component<N> component(N node) {
    if (!components.containsKey(node)) {
      explore(node);
    }
    return Objects.requireNonNull(components.get(node));
  }

  private void explore(N root) {
    List<N> open = new ArrayList<>(List.of(root));
    Map<N, Integer> positions = new HashMap<>(Map.of(root, 0));
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(root, 0)));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.rest.hasNext()) {
        N next = visit.rest.next();
        if (!components.containsKey(next)) {
          Integer position = positions.putIfAbsent(next, open.size());
          if (position == null) {
            path.push(new Visit(next, open.size()));
            open.add(next);
          } else {
            visit.lowest = Math.min(visit.lowest, position);
          }
        }
      } else {
        path.pop();
        if (visit.lowest == visit.position) {
          List<N> closed = open.subList(visit.position, open.size());
          Component<N> component = new Component<>(components.size(), List.copyOf(closed));
          closed.forEach(member -> components.put(member, component));
          closed.clear();
        } else {
          path.element().lowest = Math.min(path.element().lowest, visit.lowest);
        }
      }
    }
  }
}
