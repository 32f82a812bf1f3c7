package dev.assay.samples.service.support;

import dev.assay.qual.NonNegative;
import java.util.List;
import java.util.function.Function;
import lombok.Value;

/** One page of a listing. */
@Value
public class Page<T> {
  List<T> items;
  PageRequest request;
  @NonNegative int totalItems;

  public static <T> Page<T> of(List<T> all, PageRequest request) {
    int from = (int) Math.min(request.offset(), all.size());
    int to = (int) Math.min((long) from + request.size(), all.size());
    return new Page<>(List.copyOf(all.subList(from, to)), request, all.size());
  }

  public int getTotalPages() {
    return totalItems == 0 ? 0 : (totalItems - 1) / request.size() + 1;
  }

  public boolean hasNext() {
    return request.page() < getTotalPages() - 1;
  }

  public <R> Page<R> map(Function<T, R> mapper) {
    return new Page<>(items.stream().map(mapper).toList(), request, totalItems);
  }
}
