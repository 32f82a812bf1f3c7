package callers;

import static callers.Expect.*;

import app.Orders;
import com.fasterxml.jackson.databind.ObjectMapper;

public class FrameworkCalls extends Orders {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Call read(String json, Class<?> type) {
    return () -> JSON.readValue(json.replace('\'', '"'), type);
  }

  public static void run() {
    accepts(read("{'lines': [{'quantity': 5, 'price': 0.00}], 'tags': ['a']}", Order.class));
    refuses("new Line: quantity must satisfy _ > 0", read("{'lines': [{'quantity': -5}]}", Order.class));
    refuses("new Line: quantity must satisfy _ > 0", read("{}", Line.class));
    refuses("new Line: price must satisfy _ >= 0", read("{'quantity': 1, 'price': -0.01}", Line.class));
    refuses("new Order: each element of tags must satisfy len(_) > 0", read("{'tags': ['']}", Order.class));
    accepts(read("{'quantity': 5}", Bean.class));
    refuses("Bean.setQuantity: quantity must satisfy _ > 0", read("{'quantity': -5}", Bean.class));

    // The manual says that these two get through.
    accepts(read("{'quantity': -5}", Bare.class));
    accepts(read("{}", Stock.class));

    accepts(read("{'quantity': 5}", Stock.class));
    refuses("Stock.setQuantity: quantity must satisfy _ > 0", read("{'quantity': -5}", Stock.class));
    refuses("new Stock: quantity must satisfy _ > 0", () -> new Stock(0));
    accepts(read("{'size': 1}", Job.class));
    refuses("JobBuilder.size: size must satisfy _ > 0", read("{'size': 0}", Job.class));
    refuses("JobBuilder.build: the call must satisfy size > 0, but size is 0 until it is set", read("{}", Job.class));
    refuses("JobBuilder.load: load must satisfy 0 <= _ && _ <= 100", () -> Job.builder().load(101));
    refuses("JobBuilder.tag: tag must satisfy len(_) > 0", () -> Job.builder().tag(""));
    refuses("Job.withSize: size must satisfy _ > 0", () -> Job.builder().size(1).build().withSize(0));
    accepts(() -> new Span(1, 2).setLo(2));
    refuses("new Span: lo, hi must satisfy lo <= hi", () -> new Span(2, 1));
    refuses("Span.setLo: lo must satisfy lo <= hi", () -> new Span(1, 2).setLo(3));
    accepts(() -> Page.maker().size(1).build());
    refuses("Builder.size: size must satisfy _ > 0", () -> Page.maker().size(0));
    accepts(() -> Bird.builder().legs(2).wings(2).build());
    refuses("AnimalBuilder.legs: legs must satisfy _ > 0", () -> Bird.builder().legs(0));
    refuses("new Animal: b must satisfy legs > 0, but legs is 0 until it is set", () -> Bird.builder().wings(2).build());
  }
}
