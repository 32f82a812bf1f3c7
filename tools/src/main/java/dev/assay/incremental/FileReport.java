package dev.assay.incremental;

import java.util.List;

/**
 * What is to be shown on a file.
 *
 * @param text the file as it is written, in which the problems have their places
 * @param compiled the nearest text that javac took, or empty
 */
public record FileReport(String text, List<Problem> problems, String compiled) {}
