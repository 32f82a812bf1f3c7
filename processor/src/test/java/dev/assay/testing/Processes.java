package dev.assay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a compiler or a script as a user would. */
public final class Processes {
  private static final Pattern HEAD =
      Pattern.compile("(?:(?:.*[/\\\\])?(.+\\.java):(\\d+): )?(error|warning|Note): (.*)");

  /** A process's exit status, and its two output streams as one. */
  public record Exit(int status, String output) {
    /** The output read as javac's. */
    public Result asResult() {
      List<Message> messages = new ArrayList<>();
      for (String line : output.lines().toList()) {
        Matcher head = HEAD.matcher(line);
        if (!line.startsWith(" ") && head.matches()) {
          String kind = head.group(3).equals("Note") ? "note" : head.group(3);
          messages.add(
              head.group(1) == null
                  ? new Message("", -1, kind, head.group(4))
                  : new Message(
                      head.group(1), Integer.parseInt(head.group(2)), kind, head.group(4)));
        } else if (!messages.isEmpty() && !Marks.MARK.matcher(line).find()) {
          // The echoed source line, with its mark, is no part of the message.
          Message last = messages.remove(messages.size() - 1);
          messages.add(
              new Message(last.file(), last.line(), last.kind(), last.text() + "\n" + line));
        }
      }
      if (status > 1) {
        messages.add(new Message("", -1, "error", "exit status " + status + "\n" + output));
      }
      return new Result(status == 0, messages);
    }
  }

  private Processes() {}

  public static Exit run(Path folder, List<String> command) {
    return run(folder, Map.of(), command);
  }

  public static Exit run(Path folder, Map<String, String> environment, List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Exit(process.waitFor(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
