package dev.assay.summary.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The steps of one body, in no particular order. They are read when they are first needed. */
public final class Behaviour {
  private final Supplier<List<Step>> reader;
  private @Nullable List<Step> steps;

  public Behaviour(Supplier<List<Step>> reader) {
    this.reader = reader;
  }

  /** Frees the steps, to be read again if they are needed. */
  public void trim() {
    steps = null;
  }

  public List<Step> steps() {
    if (steps == null) {
      steps = reader.get();
    }
    return steps;
  }
}
