package dev.assay.contract.stored;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** Something that is inferred of a class or member from its source, and kept in its class file. */
public final class StoredFact<T> {
  private final SummaryStore store;
  private final String name;
  private final Codec<T> codec;
  private final Function<Element, Optional<T>> inference;
  private final Map<Element, Optional<T>> read = new HashMap<>();
  private final Map<Element, Optional<Entry>> written = new HashMap<>();

  StoredFact(
      SummaryStore store, String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    this.store = store;
    this.name = name;
    this.codec = codec;
    this.inference = inference;
  }

  /** What is inferred if the member's class is checked here, and else what its class file says. */
  public Optional<T> of(Element member) {
    return store.isChecked(member) ? inference.apply(member) : fromClassFile(member);
  }

  /** Empty for a member that has source. */
  public Optional<T> fromClassFile(Element member) {
    Optional<T> known = read.get(member);
    if (known == null) {
      known = store.entry(name, member).flatMap(entry -> read(member, entry, codec.reader()));
      read.put(member, known);
    }
    return known;
  }

  /** Whether the member's class file has this fact, even if it names what is missing here. */
  public boolean isInClassFile(Element member) {
    return store.entry(name, member).isPresent();
  }

  /** Reads the stored form afresh, which is the same whether or not the source is at hand. */
  public <R> Optional<R> asStored(Element member, Function<SummaryReader, R> reader) {
    return (store.isChecked(member) ? write(member) : store.entry(name, member))
        .flatMap(entry -> read(member, entry, reader));
  }

  Optional<Entry> write(Element member) {
    Optional<Entry> known = written.get(member);
    if (known != null) {
      return known;
    }
    Optional<T> value = inference.apply(member);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    try {
      SummaryWriter out = store.writer(member);
      codec.writer().accept(out, value.get());
      known = Optional.of(out.entry());
    } catch (UnusableEntry e) {
      known = Optional.empty();
    }
    written.put(member, known);
    return known;
  }

  private <R> Optional<R> read(Element member, Entry entry, Function<SummaryReader, R> reader) {
    try {
      return Optional.of(reader.apply(store.reader(member, entry)));
    } catch (UnusableEntry e) {
      return Optional.empty();
    }
  }
}
