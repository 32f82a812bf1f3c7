package dev.assay.entrycost;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time of one valid call. The arguments are fields, so the JIT cannot fold their checks. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class EntryCost {
  private int quantity = 5;
  private BigDecimal price = new BigDecimal("19.99");
  private long offset = 1L << 40;
  private long length = 4096;
  private long size = 1L << 41;
  private String code = "AB123456";
  private int[] array = IntStream.rangeClosed(1, 1000).toArray();
  private List<Integer> list = new ArrayList<>(IntStream.of(array).boxed().toList());

  @Benchmark
  public int positive() {
    return Contracted.positive(quantity);
  }

  @Benchmark
  public long sumOfLongs() {
    return Contracted.sumOfLongs(offset, length, size);
  }

  @Benchmark
  public Object newRecord() {
    return new Contracted.Line(quantity, price);
  }

  @Benchmark
  public int regex() {
    return Contracted.regex(code);
  }

  @Benchmark
  public int listOf1000() {
    return Contracted.elements(list);
  }

  @Benchmark
  public int sorted1000() {
    return Contracted.sorted(array);
  }
}
