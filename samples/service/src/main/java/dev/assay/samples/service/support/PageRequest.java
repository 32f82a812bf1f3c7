package dev.assay.samples.service.support;

import com.google.common.base.Strings;
import org.apache.commons.lang3.StringUtils;

/** Which page of a listing to show. The first is page 0. */
public record PageRequest(int page, int size) {
  public static final int DEFAULT_SIZE = 20;
  public static final int MAX_SIZE = 200;

  public PageRequest {
    if (page < 0) {
      throw new IllegalArgumentException("page must not be negative");
    }
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException("size must be between 1 and " + MAX_SIZE);
    }
  }

  /** Reads a query string such as {@code page=2&size=50}. Values out of range are clamped. */
  public static PageRequest parse(String query) {
    int page = 0;
    int size = DEFAULT_SIZE;
    for (String parameter : Strings.nullToEmpty(query).split("&")) {
      String[] pair = parameter.split("=", 2);
      String value = pair.length > 1 ? pair[1] : "";
      if (pair[0].equals("page") && StringUtils.isNumeric(value)) {
        page = Integer.parseInt(value);
      } else if (pair[0].equals("size") && StringUtils.isNumeric(value)) {
        size = Integer.parseInt(value);
      }
    }
    return new PageRequest(Math.max(page, 0), Math.min(Math.max(size, 1), MAX_SIZE));
  }

  public long offset() {
    return (long) page * size;
  }
}
