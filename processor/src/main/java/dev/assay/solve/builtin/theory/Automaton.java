package dev.assay.solve.builtin.theory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The texts that match some patterns and not others. Its letters are code points, as in Java; all
 * the supplementary ones and lone surrogates, which no translated pattern tells apart, are one.
 */
final class Automaton {
  private static final int MOST_NODES = 4000;
  private static final int MOST_STATES = 1000;
  private static final char WIDE = Character.MIN_LOW_SURROGATE;
  private static final Text PAIR =
      Text.of(Character.toString(Character.MIN_SUPPLEMENTARY_CODE_POINT));

  /** Reads a letter of the class and moves on, or with no class moves on at once. */
  private record Node(Regex.@Nullable OneOf reads, List<Integer> next) {}

  private final List<Node> nodes = new ArrayList<>();
  private final List<Character> letters = new ArrayList<>();
  private final List<int[]> moves = new ArrayList<>();
  private final BitSet accepting = new BitSet();

  private Automaton() {}

  /** For each pattern, whether it must match. Empty if the automaton would be too large. */
  static Optional<Automaton> of(List<Map.Entry<Regex, Boolean>> demands) {
    Automaton automaton = new Automaton();
    return automaton.build(demands) ? Optional.of(automaton) : Optional.empty();
  }

  private boolean build(List<Map.Entry<Regex, Boolean>> demands) {
    BitSet wanted = new BitSet();
    BitSet unwanted = new BitSet();
    BitSet start = new BitSet();
    for (Map.Entry<Regex, Boolean> demand : demands) {
      int end = node(null, List.of());
      (demand.getValue() ? wanted : unwanted).set(end);
      enter(compile(demand.getKey(), end), start);
    }
    chooseLetters();
    List<BitSet> states = new ArrayList<>(List.of(start));
    Map<BitSet, Integer> numbers = new HashMap<>(Map.of(start, 0));
    while (moves.size() < states.size()
        && states.size() <= MOST_STATES
        && nodes.size() <= MOST_NODES) {
      BitSet state = states.get(moves.size());
      accepting.set(
          moves.size(), wanted.stream().allMatch(state::get) && !unwanted.intersects(state));
      int[] targets = new int[letters.size()];
      for (int i = 0; i < targets.length; i++) {
        BitSet next = step(state, letters.get(i));
        if (numbers.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
        targets[i] = numbers.getOrDefault(next, 0);
      }
      moves.add(targets);
    }
    return moves.size() == states.size();
  }

  private int node(Regex.@Nullable OneOf reads, List<Integer> next) {
    nodes.add(new Node(reads, next));
    return nodes.size() - 1;
  }

  /** The node that matches the pattern and goes on to {@code next}. */
  private int compile(Regex regex, int next) {
    if (nodes.size() > MOST_NODES) {
      return next;
    } else if (regex instanceof Regex.OneOf one) {
      return node(one, List.of(next));
    } else if (regex instanceof Regex.Choice choice) {
      return node(null, choice.options().stream().map(option -> compile(option, next)).toList());
    } else if (regex instanceof Regex.Sequence sequence) {
      int first = node(null, List.of(next));
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = compile(sequence.parts().get(i), first);
      }
      return first;
    }
    Regex.Repeat repeat = (Regex.Repeat) regex;
    List<Integer> exits = new ArrayList<>(List.of(next));
    int first = node(null, exits);
    if (repeat.most() == Regex.UNLIMITED) {
      exits.add(compile(repeat.body(), first));
    }
    for (long i = repeat.least(); i < repeat.most() && repeat.most() != Regex.UNLIMITED; i++) {
      first = node(null, List.of(next, compile(repeat.body(), first)));
    }
    for (long i = 0; i < repeat.least(); i++) {
      first = compile(repeat.body(), first);
    }
    return first;
  }

  private void enter(int node, BitSet state) {
    if (!state.get(node)) {
      state.set(node);
      if (nodes.get(node).reads == null) {
        nodes.get(node).next.forEach(next -> enter(next, state));
      }
    }
  }

  private BitSet step(BitSet state, char letter) {
    BitSet next = new BitSet();
    for (int i = state.nextSetBit(0); i >= 0; i = state.nextSetBit(i + 1)) {
      if (reads(nodes.get(i), letter)) {
        enter(nodes.get(i).next.get(0), next);
      }
    }
    return next;
  }

  private static boolean reads(Node node, char letter) {
    return node.reads != null
        && (letter == WIDE ? node.reads.wide() : node.reads.units().get(letter));
  }

  /** One letter for each kind that the classes tell apart, the most readable first. */
  private void chooseLetters() {
    TreeSet<Character> edges = new TreeSet<>(List.of('\0', (char) (Character.MAX_SURROGATE + 1)));
    for (Node node : nodes) {
      BitSet units = node.reads == null ? new BitSet() : node.reads.units();
      for (int at = units.nextSetBit(0);
          at >= 0 && at <= Character.MAX_VALUE;
          at = units.get(at) ? units.nextClearBit(at) : units.nextSetBit(at)) {
        edges.add((char) at);
      }
    }
    edges.removeIf(Character::isSurrogate);
    List<Character> candidates = new ArrayList<>(List.of('a', 'b', '0', 'A'));
    candidates.addAll(edges.tailSet(' '));
    candidates.add(' ');
    candidates.addAll(edges.headSet(' '));
    Map<BitSet, Character> kinds = new LinkedHashMap<>();
    for (char letter : candidates) {
      BitSet readers = new BitSet();
      for (int i = 0; i < nodes.size(); i++) {
        readers.set(i, reads(nodes.get(i), letter));
      }
      kinds.putIfAbsent(readers, letter);
    }
    letters.addAll(kinds.values());
    letters.add(WIDE);
  }

  boolean isEmpty() {
    return accepting.isEmpty();
  }

  /** An accepted text of each length below a limit that has one. */
  Map<Integer, Text> samples(int limit) {
    Map<Integer, Text> samples = new HashMap<>();
    Map<Integer, Text> now = Map.of(0, Text.EMPTY);
    Map<Integer, Text> pairsAhead = Map.of();
    for (int length = 0; length < limit; length++) {
      Map<Integer, Text> next = new LinkedHashMap<>();
      Map<Integer, Text> pairs = new LinkedHashMap<>();
      for (Map.Entry<Integer, Text> reached : now.entrySet()) {
        Text text = reached.getValue();
        if (accepting.get(reached.getKey())) {
          samples.putIfAbsent(length, text);
        }
        int[] targets = moves.get(reached.getKey());
        for (int i = 0; i < targets.length; i++) {
          char letter = letters.get(i);
          next.computeIfAbsent(targets[i], state -> text.concat(Text.repeat(letter, 1)));
        }
        pairs.computeIfAbsent(targets[targets.length - 1], state -> text.concat(PAIR));
      }
      pairsAhead.forEach(next::putIfAbsent);
      now = next;
      pairsAhead = pairs;
    }
    return samples;
  }
}
