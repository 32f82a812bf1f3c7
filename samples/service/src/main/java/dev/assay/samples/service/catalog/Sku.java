package dev.assay.samples.service.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import java.util.Locale;
import org.apache.commons.lang3.Validate;
import org.springframework.util.Assert;

/** A stock-keeping unit, written like {@code TEA-0042}. */
public record Sku(String category, int number) {
  public Sku {
    Validate.notBlank(category, "a SKU needs a category");
    checkArgument(number > 0, "not a product number: %s", number);
  }

  public static Sku parse(String text) {
    Assert.hasText(text, "a SKU must not be blank");
    String trimmed = text.trim();
    checkArgument(trimmed.contains("-"), "not a SKU: %s", text);
    int dash = trimmed.indexOf("-");
    return new Sku(
        trimmed.substring(0, dash).toUpperCase(Locale.ROOT),
        Integer.parseInt(trimmed.substring(dash + 1)));
  }

  /** The warehouse's aisles are named by the first letter of the category. */
  public char aisle() {
    return category.charAt(0);
  }

  @Override
  public String toString() {
    return category + "-" + Strings.padStart(Integer.toString(number), 4, '0');
  }
}
