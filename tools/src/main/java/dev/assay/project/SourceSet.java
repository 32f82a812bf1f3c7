package dev.assay.project;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sources that are compiled together, and how.
 *
 * @param origin the {@code pom.xml}, the argument file or the folder that defines them
 * @param places source files, and folders of them
 * @param isRecursive whether the folders' own folders count
 * @param options those of javac, with absolute paths and no source path
 * @param inputs changes whenever a jar, a stub or a baseline that the options name does
 */
public record SourceSet(
    Path origin, List<Path> places, boolean isRecursive, List<String> options, long inputs) {
  private static final Set<String> SOURCE_PATHS = Set.of("-sourcepath", "--source-path");
  private static final Set<String> PATHS =
      Set.of(
          "-cp",
          "-classpath",
          "--class-path",
          "-p",
          "--module-path",
          "-processorpath",
          "--processor-path");
  private static final Set<String> OUTPUTS = Set.of("-d", "-s", "-h");
  private static final Pattern LONG_PATH = Pattern.compile("(?s)(--[a-z]+-path)=(.*)");
  private static final Pattern ASSAY_PATH =
      Pattern.compile("(?s)(-A(?:\\w+_)?(?:stubs|assay\\.baseline)=)(.*)");

  /** Takes relative paths from {@code base}, and the source path as more places. */
  static SourceSet of(Path origin, Path base, List<Path> places, List<String> written) {
    List<String> words = written.stream().flatMap(SourceSet::split).toList();
    List<Path> all = new ArrayList<>(places);
    List<String> options = new ArrayList<>();
    List<String> inputs = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean hasNext = i + 1 < words.size();
      Matcher own = ASSAY_PATH.matcher(word);
      if (hasNext && SOURCE_PATHS.contains(word)) {
        entries(base, words.get(++i)).forEach(entry -> all.add(Path.of(entry)));
      } else if (hasNext && OUTPUTS.contains(word)) {
        i++;
      } else if (hasNext && PATHS.contains(word)) {
        List<String> entries = entries(base, words.get(++i));
        entries.forEach(entry -> inputs.add(entry + new File(entry).lastModified()));
        options.addAll(List.of(word, String.join(File.pathSeparator, entries)));
      } else if (own.matches()) {
        List<String> entries = entries(base, own.group(2));
        if (!entries.stream().allMatch(entry -> new File(entry).exists())) {
          // Assay also looks from the top of a project, and says what it cannot find.
          options.add(word);
          continue;
        }
        entries.forEach(entry -> inputs.add(timesUnder(entry)));
        options.add(own.group(1) + String.join(File.pathSeparator, entries));
      } else if (!word.startsWith("-J")) {
        options.add(word);
      }
    }
    return new SourceSet(
        origin,
        all.stream().map(SourceSet::real).distinct().toList(),
        true,
        List.copyOf(options),
        inputs.hashCode());
  }

  private static Stream<String> split(String word) {
    Matcher joined = LONG_PATH.matcher(word);
    return joined.matches() ? Stream.of(joined.group(1), joined.group(2)) : Stream.of(word);
  }

  /** As text, since {@code lib/*} is no path on Windows. */
  private static List<String> entries(Path base, String path) {
    return Stream.of(path.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).isAbsolute() ? entry : base + File.separator + entry)
        .toList();
  }

  private static String timesUnder(String place) {
    try (Stream<Path> all = Files.walk(Path.of(place))) {
      return all.map(each -> each + "@" + each.toFile().lastModified())
          .sorted()
          .collect(Collectors.joining());
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return ""; // The check says what is wrong with it.
    }
  }

  /** The one name of a file, as javac gives it. The file need not exist. */
  public static Path real(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }

  public boolean contains(Path file) {
    return places.stream()
        .anyMatch(place -> isRecursive ? file.startsWith(place) : place.equals(file.getParent()));
  }

  /** That of the files on disk. */
  public Charset encoding() {
    int at = options.lastIndexOf("-encoding");
    try {
      return at < 0 || at + 1 == options.size()
          ? StandardCharsets.UTF_8
          : Charset.forName(options.get(at + 1));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8; // javac reports it.
    }
  }
}
