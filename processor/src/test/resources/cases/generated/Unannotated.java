import java.util.*;
import lombok.*;
import lombok.experimental.SuperBuilder;

/** Code without contracts gets no finding from what is generated for it. */
class Unannotated {
  @Data @With @AllArgsConstructor @NoArgsConstructor @Builder(toBuilder = true)
  static class Order {
    long id;
    float weight;
    int[] cells;
    @NonNull String name;
    @Builder.Default String note = "";
    @Builder.Default char grade = 'a';
    @Singular Map<String, Integer> items;
    @Singular SortedSet<String> tags;
  }

  static class Loud extends Order.OrderBuilder {
    @Override public Order.OrderBuilder id(long id) { return new Loud(); }
  }

  @Builder static class Custom {
    int size;
    static class CustomBuilder {
      CustomBuilder size(int size) { this.size = size + 1; return this; }
      CustomBuilder both(int size) { return size(size).size(size); }
    }
  }

  @SuperBuilder(toBuilder = true) @EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
  abstract static class Base<T> { T id; int rank; @Singular List<T> parts; }

  @SuperBuilder(toBuilder = true) @ToString(callSuper = true) static class Leaf extends Base<String> { int size; }

  static Object use(Order order) { return order.toBuilder().id(1).build().withName("").hashCode() + "" + Leaf.builder().build(); }
}
