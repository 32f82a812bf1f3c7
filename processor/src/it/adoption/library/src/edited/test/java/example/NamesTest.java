package example;

import java.util.List;

class NamesTest {
  String first(List<String> names) {
    return names.get(0);
  }
}
