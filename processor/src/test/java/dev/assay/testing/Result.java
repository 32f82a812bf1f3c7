package dev.assay.testing;

import java.util.List;
import java.util.stream.Collectors;

/** What one compilation said. */
public record Result(boolean succeeded, List<Message> messages) {
  /** The errors and warnings. */
  public List<Message> findings() {
    return messages.stream().filter(message -> !message.kind().equals("note")).toList();
  }

  /** Each error and warning in short, such as {@code warning division}. */
  public List<String> summary() {
    return findings().stream().map(message -> message.kind() + " " + message.key()).toList();
  }

  /** Every message, notes included. */
  public String output() {
    return messages.stream().map(Message::toString).collect(Collectors.joining("\n"));
  }
}
