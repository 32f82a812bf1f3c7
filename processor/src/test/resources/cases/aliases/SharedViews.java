import java.io.*;
import java.util.*;
import java.util.regex.*;

/** A view shares its base's state, both ways. */
class SharedViews {
  static String matcherAfterReset(Pattern pattern, StringBuilder text) {
    Matcher m = pattern.matcher("");
    m.reset(text);
    if (!m.find()) return "";
    text.setLength(0);
    return m.group(); // warning: library
  }

  static String matcherOverString(Pattern pattern, String text, StringBuilder out) {
    Matcher m = pattern.matcher(text);
    if (!m.find()) return "";
    out.append("found");
    return m.group();
  }

  static char matcherLeavesInput(Pattern pattern, CharSequence text) {
    if (text.length() == 0) return ' ';
    pattern.matcher(text).find();
    return text.charAt(0);
  }

  static char writerSeesBuffer(StringWriter out) {
    StringBuffer text = out.getBuffer();
    if (text.length() != 0) return ' ';
    out.append('a');
    assert text.length() == 0; // warning: assert
    return ' ';
  }

  static String scannerLeavesLists(Scanner in, List<String> words) {
    if (words.isEmpty()) return "";
    in.hasNext();
    return words.get(0);
  }

  static void loopOverChangedView(Map<String, String> map, Set<String> keys) {
    int size = keys.size();
    long seen = 0;
    for (String key : keys) {
      assert seen < size; // warning: assert
      map.put(key + key, key);
      seen++;
    }
  }

  static String storeLeavesSize(String[] a, List<String> words) {
    if (a.length == 0 || words.isEmpty()) return "";
    a[0] = "";
    return words.get(0);
  }
}
