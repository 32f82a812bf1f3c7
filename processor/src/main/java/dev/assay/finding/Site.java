package dev.assay.finding;

/** A place in the user's source. Stages that do not know javac only pass it along. */
public interface Site {
  /** The source text at this place, on one line. */
  String text();

  /** The line, from 1. */
  int line();
}
