import dev.assay.qual.*;
import java.util.*;

/** A refined result does not hide what a method of another class writes. */
class OtherClasses {
  static int read(@NonEmpty List<Ticket> tickets) {
    return tickets.stream().map(Ticket::price).toList().get(0);
  }

  static int written(@NonEmpty List<Ticket> tickets) {
    tickets.stream().map(Ticket::redeem).toList();
    return tickets.get(0).price(); // warning: library
  }

  static int afterItRan(List<Ticket> tickets) {
    List<Integer> prices = tickets.stream().map(Ticket::redeem).toList();
    return prices.size() > 1 ? prices.get(0) + prices.get(1) : 0;
  }
}

record Ticket(List<Ticket> book) {
  @Positive int price() {
    return 5;
  }

  @Positive int redeem() {
    book.clear();
    return 5;
  }
}
