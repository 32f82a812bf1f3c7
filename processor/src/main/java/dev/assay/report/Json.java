package dev.assay.report;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;

/** A JSON object whose members keep their order. Values are strings, numbers, lists and maps. */
public final class Json extends LinkedHashMap<String, Object> {
  private static final long serialVersionUID = 1;

  public static Json of(String name, Object value) {
    return new Json().and(name, value);
  }

  public Json and(String name, Object value) {
    put(name, value);
    return this;
  }

  /** The text of a file that holds this object. */
  public String print() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(this) + "\n";
  }
}
