package dev.assay.contract.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.assay.contract.read.StubFile.StubClass;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Parses stub files with javac's parser. It has a context of its own, so that its errors and its
 * language level are apart from the compilation's.
 */
final class StubParser {
  private static final String VERSION = "1";
  private static final Pattern HEADER = Pattern.compile("\\A\\s*//\\s*assay-stub\\s+(\\S+)");

  /**
   * Unlike Java, a stub may have many packages, and imports anywhere, so these are taken out before
   * parsing. Comments and strings are matched only to be passed over.
   */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""
              + "|\\b(package|import)\\s+(static\\s+)?([\\p{javaJavaIdentifierPart}.*\\s]++);");

  private final BiConsumer<OutsideSite, String> problems;
  private final List<Diagnostic<?>> errors = new ArrayList<>();
  private @Nullable Context context;

  StubParser(BiConsumer<OutsideSite, String> problems) {
    this.problems = problems;
  }

  /** The file, unless it has been reported as unreadable. */
  Optional<StubFile> parse(String name, byte[] bytes) {
    String text = decode(bytes);
    Matcher header = HEADER.matcher(text);
    if (header.find() && !header.group(1).equals(VERSION)) {
      problems.accept(
          new OutsideSite(name, 1),
          "this stub file has format "
              + header.group(1)
              + ", and this Assay reads format "
              + VERSION);
      return Optional.empty();
    }
    List<String> imports = new ArrayList<>();
    NavigableMap<Integer, String> packages = new TreeMap<>();
    StringBuilder rest = new StringBuilder(text);
    for (Matcher directive = DIRECTIVE.matcher(text); directive.find(); ) {
      if (directive.group(1) == null) {
        continue;
      }
      String target = directive.group(3).replaceAll("\\s", "");
      if (directive.group(1).equals("package")) {
        packages.put(directive.start(), target);
      } else {
        imports.add((directive.group(2) == null ? "" : "static ") + target);
      }
      rest.replace(directive.start(), directive.end(), directive.group().replaceAll("\\S", " "));
      if (packages.containsKey(directive.start())) {
        // An empty enum of the same length takes the package's annotations, and is dropped below.
        rest.replace(directive.start(), directive.end(1), "enum P{")
            .setCharAt(directive.end() - 1, '}');
      }
    }
    List<StubClass> classes = new ArrayList<>();
    for (Tree tree : declarations(name, rest.toString())) {
      if (tree instanceof ClassTree type && !packages.containsKey(((JCTree) tree).pos)) {
        Map.Entry<Integer, String> inPackage = packages.floorEntry(((JCTree) tree).pos);
        classes.add(new StubClass(inPackage == null ? "" : inPackage.getValue(), type));
      }
    }
    return Optional.of(new StubFile(name, new Imports(imports), classes, lineStarts(text)));
  }

  private List<? extends Tree> declarations(String name, String text) {
    if (context == null) {
      context = new Context();
      DiagnosticListener<JavaFileObject> listener = errors::add;
      context.put(DiagnosticListener.class, listener);
      JavacFileManager.preRegister(context);
    }
    Log.instance(context).useSource(new Text(text));
    List<? extends Tree> trees;
    try {
      trees =
          ParserFactory.instance(context)
              .newParser(text, false, false, false)
              .parseCompilationUnit()
              .getTypeDecls();
    } catch (StackOverflowError e) {
      problems.accept(
          new OutsideSite(name, 0), "this stub file is nested too deeply, and is not used");
      context = null;
      return List.of();
    }
    Optional<Diagnostic<?>> error =
        errors.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).findFirst();
    errors.clear();
    if (error.isEmpty()) {
      return trees;
    }
    problems.accept(
        new OutsideSite(name, (int) error.get().getLineNumber()),
        "this stub file is not used: " + error.get().getMessage(Locale.ROOT));
    // javac's log stops reporting after 100 errors, so the next file gets a new one.
    context = null;
    return List.of();
  }

  /** UTF-8, or UTF-16 with a byte-order mark. Line ends become {@code \n}. */
  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    String text = new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static List<Integer> lineStarts(String text) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    return starts;
  }

  private static final class Text extends SimpleJavaFileObject {
    private final String text;

    Text(String text) {
      super(URI.create("stub:/Stub.java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
