package dev.assay.contract.read;

import dev.assay.finding.Site;

/**
 * A place in a stub or a class file, which has no tree.
 *
 * @param text the stub file, or the member of the class file
 * @param line 0 in a class file
 */
public record OutsideSite(String text, int line) implements Site {
  /** The place as a message gives it. */
  public String describe() {
    return line > 0 ? text + ":" + line : text;
  }
}
