package dev.assay.contract.stored;

import dev.assay.logic.Term;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** How a value is stored. Equal values must be written alike, whatever order they were found in. */
public record Codec<T>(BiConsumer<SummaryWriter, T> writer, Function<SummaryReader, T> reader) {
  public static final Codec<Term> TERM = of(SummaryWriter::term, SummaryReader::term);
  public static final Codec<Element> ELEMENT = of(SummaryWriter::element, SummaryReader::element);
  public static final Codec<String> TEXT = of(SummaryWriter::text, SummaryReader::text);
  public static final Codec<Long> NUMBER = of(SummaryWriter::number, SummaryReader::number);
  public static final Codec<Boolean> FLAG = of(SummaryWriter::flag, SummaryReader::flag);

  public static <T> Codec<T> of(
      BiConsumer<SummaryWriter, T> writer, Function<SummaryReader, T> reader) {
    return new Codec<>(writer, reader);
  }

  /** For elements of one kind, such as methods. */
  public static <T extends Element> Codec<T> element(Class<T> kind) {
    return of(SummaryWriter::element, in -> in.element(kind));
  }

  public static <T> Codec<List<T>> listOf(Codec<T> item) {
    return of(
        (out, items) -> out.list(items, each -> item.writer.accept(out, each)),
        in -> in.list(() -> item.reader.apply(in)));
  }
}
