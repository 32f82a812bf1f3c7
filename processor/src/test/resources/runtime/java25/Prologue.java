package app;

import dev.assay.qual.*;

public class Prologue extends Entries.Parent {
  public Prologue(@Positive int n) {
    int share = 100 / n;
    super(share);
  }
}
