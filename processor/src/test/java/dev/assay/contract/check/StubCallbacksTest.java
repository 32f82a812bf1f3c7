package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.java.Nodes;
import java.lang.reflect.InvocationTargetException;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import org.junit.jupiter.api.Test;

/**
 * Termination rests on what stubs say that the JDK calls back, so that is watched in real calls.
 */
@SuppressWarnings("JdkObsolete") // Old collections inherit the contracts too.
final class StubCallbacksTest {
  private final Compiled compiled = Compiled.members("");
  private final Reflection reflection = new Reflection(compiled.environment);
  private final List<ExecutableElement> totalMethods =
      ElementFilter.methodsIn(JdkStubs.elements(compiled)).stream()
          .filter(
              each ->
                  Nodes.packageOf(each).equals("java.util")
                      && compiled.contracts.signature(each).isTotal())
          .toList();
  private final Set<String> called = new TreeSet<>();

  /** An element that notes each comparison. */
  private final class Spy implements Comparable<Spy> {
    private final int id;

    Spy(int id) {
      this.id = id;
    }

    @Override
    public int hashCode() {
      called.add("hashCode");
      return id;
    }

    @Override
    public boolean equals(Object other) {
      called.add("equals");
      return other instanceof Spy spy && spy.id == id;
    }

    @Override
    public int compareTo(Spy other) {
      called.add("compareTo");
      return Integer.compare(id, other.id);
    }
  }

  /** A list that notes the calls of what it implements, and of a few templates. */
  private final class SpyList extends AbstractList<Spy> {
    @Override
    public Spy get(int index) {
      called.add("get");
      return new Spy(index);
    }

    @Override
    public int size() {
      called.add("size");
      return 2;
    }

    @Override
    public ListIterator<Spy> listIterator(int index) {
      called.add("listIterator");
      return super.listIterator(index);
    }
  }

  private final class SpyMap extends AbstractMap<Spy, Spy> {
    @Override
    public Set<Map.Entry<Spy, Spy>> entrySet() {
      called.add("entrySet");
      return Set.of();
    }

    @Override
    public int size() {
      called.add("size");
      return super.size();
    }
  }

  @Test
  void onlyMarkedMethodsCompareElements() throws ReflectiveOperationException {
    List<Supplier<Object>> receivers =
        List.of(
            () -> new ArrayList<>(spies()),
            () -> new LinkedList<>(spies()),
            () -> new ArrayDeque<>(spies()),
            () -> new PriorityQueue<>(spies()),
            () -> new HashSet<>(spies()),
            () -> new TreeSet<>(spies()),
            () -> new HashMap<>(pairs()),
            () -> new TreeMap<>(pairs()));
    Set<String> comparing = new TreeSet<>();
    Set<String> unmarked = new TreeSet<>();
    for (ExecutableElement method : totalMethods) {
      for (Supplier<Object> receiver : receivers) {
        if (!callbacks(method, receiver.get()).isEmpty()) {
          (compiled.contracts.callbacks(method).isEmpty() ? unmarked : comparing).add(name(method));
        }
      }
    }
    assertThat(comparing).containsAtLeast("Map.get", "Queue.poll", "Collections.frequency");
    assertThat(unmarked).isEmpty();
  }

  @Test
  void aTemplateCallsOnlyWhatItsStubLists() throws ReflectiveOperationException {
    Set<String> seen = new TreeSet<>();
    for (ExecutableElement method : totalMethods) {
      Optional<List<String>> listed = compiled.contracts.callsOnThis(method);
      for (Object receiver :
          listed.isPresent() ? List.of(new SpyList(), new SpyMap()) : List.of()) {
        for (String callback : callbacks(method, receiver)) {
          if (!method.getSimpleName().contentEquals(callback)) {
            assertThat(listed.orElseThrow()).contains(callback);
            seen.add(name(method) + " calls " + callback);
          }
        }
      }
    }
    assertThat(seen).containsAtLeast("Collection.isEmpty calls size", "Map.size calls entrySet");
  }

  /** What a call notes; nothing if the receiver or the parameters do not fit. */
  private Set<String> callbacks(ExecutableElement method, Object receiver)
      throws ReflectiveOperationException {
    List<Object> values =
        List.of(new Spy(1), new ArrayList<>(spies()), pairs(), spies().toArray(), 0);
    List<Object> arguments = new ArrayList<>();
    for (Class<?> type : reflection.parameters(method)) {
      values.stream()
          .filter(each -> (type == int.class ? Integer.class : type).isInstance(each))
          .findFirst()
          .ifPresent(arguments::add);
    }
    boolean fits =
        Nodes.isStatic(method)
            || reflection.classOf(Nodes.owner(method).asType()).isInstance(receiver);
    called.clear();
    try {
      if (fits && arguments.size() == method.getParameters().size()) {
        reflection.call(method, Nodes.isStatic(method) ? null : receiver, arguments);
      }
    } catch (InvocationTargetException refused) {
      // What it called before it threw still counts.
    }
    return Set.copyOf(called);
  }

  private static String name(ExecutableElement method) {
    return Nodes.owner(method).getSimpleName() + "." + method.getSimpleName();
  }

  private List<Spy> spies() {
    return List.of(new Spy(0), new Spy(1), new Spy(2));
  }

  private Map<Spy, Spy> pairs() {
    return Map.of(new Spy(0), new Spy(1), new Spy(1), new Spy(2));
  }
}
