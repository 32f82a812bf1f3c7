import dev.assay.qual.*;
import java.util.List;
import java.util.UUID;

class Texts {
  static String domain(@Refined("_.contains(\"@\")") String email) {
    return email.substring(email.lastIndexOf('@'));
  }

  static String scheme(String url) {
    return url.contains("://") ? url.substring(0, url.indexOf(':')) : "";
  }

  static String otherMark(String email) {
    return email.contains("@") ? email.substring(0, email.indexOf('.')) : ""; // warning: library
  }

  static String later(String email) {
    return email.contains("@") ? email.substring(email.indexOf('@', 1)) : ""; // warning: library
  }

  static String inner(String text, char quote) {
    int first = text.indexOf(quote);
    return first < 0 ? text : text.substring(first, text.lastIndexOf(quote));
  }

  static String found(String pair) {
    return pair.indexOf('=') > 0 ? pair.split("=", -1)[1] : "";
  }

  static String escaped(String name) {
    return name.contains(".") ? name.split("\\.", 2)[1] : "";
  }

  static String noLimit(String pair) {
    return pair.contains("=") ? pair.split("=")[1] : ""; // warning: index
  }

  static String onePart(String pair) {
    return pair.contains("=") ? pair.split("=", 1)[1] : ""; // warning: index
  }

  static String third(String pair) {
    return pair.contains("=") ? pair.split("=", 3)[2] : ""; // warning: index
  }

  static String pattern(String price) {
    return price.contains("^") ? price.split("^", 2)[1] : ""; // warning: index
  }

  static String head(String path) {
    return path.startsWith("/") ? "" : path.split("/")[0];
  }

  static String onlySeparators(String path) {
    return path.split("/")[0]; // warning: index
  }

  static String tagged(@NonEmpty List<String> names) {
    return UUID.randomUUID() + names.get(0);
  }

  static String firstGroup() {
    return UUID.randomUUID().toString().split("-")[0];
  }

  static String longId() {
    return UUID.randomUUID().toString().substring(0, 37); // warning: library
  }

  static int computed() {
    String line = " 12;30 ".trim();
    return 60 / Integer.parseInt(line.substring(0, line.indexOf(';')));
  }

  static int computedZero() {
    return 60 / Integer.parseInt("10".substring(1)); // warning: division
  }

  static String pastTheParts() {
    return "jan feb ".split(" ")[2]; // warning: index
  }

  static void changedPart() {
    String[] parts = "a b".split(" ");
    assert parts[0].equals("a");
    parts[0] = "c";
    assert parts[0].equals("a"); // warning: assert
  }

  static void wrongPrefix() {
    assert "report".substring(0, 3).equals("re"); // warning: assert
  }

  static void dependsOnLocale() {
    assert "i".toUpperCase().equals("I"); // warning: assert
  }

  static void dependsOnRelease() {
    assert java.math.BigDecimal.valueOf(2e23).compareTo(new java.math.BigDecimal("2e23")) != 0; // warning: assert
  }
}
