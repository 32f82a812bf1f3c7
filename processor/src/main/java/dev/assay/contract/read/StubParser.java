package dev.assay.contract.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.assay.contract.read.StubFile.StubClass;
import dev.assay.java.SavedText;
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
  Optional<StubFile> parse(OutsideSite origin, byte[] bytes) {
    String text = String.join("\n", SavedText.decode(bytes).lines());
    Matcher header = HEADER.matcher(text);
    if (header.find() && !header.group(1).equals(VERSION)) {
      problems.accept(
          origin.atLine(1),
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
    Optional<List<? extends Tree>> declarations = declarations(origin, rest.toString());
    if (declarations.isEmpty()) {
      return Optional.empty();
    }
    for (Tree tree : declarations.get()) {
      if (tree instanceof ClassTree type && !packages.containsKey(((JCTree) tree).pos)) {
        Map.Entry<Integer, String> inPackage = packages.floorEntry(((JCTree) tree).pos);
        classes.add(new StubClass(inPackage == null ? "" : inPackage.getValue(), type));
      }
    }
    return Optional.of(new StubFile(origin, new Imports(imports), classes, lineStarts(text)));
  }

  private Optional<List<? extends Tree>> declarations(OutsideSite origin, String text) {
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
      problems.accept(origin, "this stub file is nested too deeply, and is not used");
      context = null;
      return Optional.empty();
    }
    Optional<Diagnostic<?>> error =
        errors.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).findFirst();
    errors.clear();
    if (error.isEmpty()) {
      return Optional.of(trees);
    }
    problems.accept(
        origin.atLine((int) error.get().getLineNumber()),
        "this stub file is not used: " + error.get().getMessage(Locale.ROOT));
    // javac's log stops reporting after 100 errors, so the next file gets a new one.
    context = null;
    return Optional.empty();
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
