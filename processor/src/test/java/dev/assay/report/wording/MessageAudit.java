package dev.assay.report.wording;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.StatementTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.api.JavacScope;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.assay.AssayChecker;
import dev.assay.checker.FindingListener;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Help;
import dev.assay.finding.Key;
import dev.assay.finding.SourceEdit;
import dev.assay.java.TreeSite;
import dev.assay.report.Diagnosis;
import dev.assay.report.Location;
import dev.assay.testing.Assay;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Holds the messages on some sources to their rules, with javac as the judge. */
final class MessageAudit {
  private static final int WIDTH = 120;
  private static final Set<Key> MALFORMED = Set.of(Key.PREDICATE, Key.EMPTY, Key.INTERNAL);
  private static final Pattern INTERNALS =
      Pattern.compile("\\b(old|earlier)\\(|\\(earlier\\)|this is |(?<![\\w.] . )\\b0 <= 0\\b");

  final List<String> faults = new ArrayList<>();
  final List<Diagnosis> findings;
  private final Map<Diagnosis, String> statements = new IdentityHashMap<>();
  private final Set<Help> ownHelps = new HashSet<>();
  private final Map<URI, String> sources;
  private final Path classes;

  MessageAudit(Map<URI, String> sources, Path classes) throws IOException {
    this.classes = classes;
    this.sources = sources;
    JavacTask task = task(sources, new DiagnosticCollector<>());
    findings = new ArrayList<>();
    FindingListener.attach(task, findings::addAll);
    task.analyze();
    for (Diagnosis each : findings) {
      checkText(each);
      expressions(each).forEach(expression -> checkResolves(expression, each, task));
    }
    for (Diagnosis each : findings) {
      statements.put(each, statementAround(each));
      each.finding()
          .help()
          .filter(help -> isInOwnMethod(help, each.finding()))
          .ifPresent(ownHelps::add);
    }
    task.generate();
  }

  private JavacTask task(Map<URI, String> sources, DiagnosticCollector<JavaFileObject> errors) {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (uri, text) ->
            files.add(
                new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
                  @Override
                  public CharSequence getCharContent(boolean ignoresErrors) {
                    return text;
                  }
                }));
    String path =
        Assay.annotations().stream().map(Path::toString).collect(joining(File.pathSeparator));
    List<String> options =
        List.of("-Awarns", "-cp", path + File.pathSeparator + classes, "-d", classes.toString());
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, errors, options, null, files);
    task.setProcessors(List.of(new AssayChecker()));
    return task;
  }

  private void fault(Diagnosis diagnosis, String what) {
    Location place = diagnosis.place().orElseThrow();
    faults.add(
        place.file() + ":" + place.start().line() + ": " + what + "\n" + diagnosis.message());
  }

  private void checkText(Diagnosis diagnosis) {
    String printed =
        "warning: ["
            + diagnosis.finding().key().id()
            + "] "
            + diagnosis.message().replace("\n", "\n  ");
    if (printed.lines().anyMatch(line -> line.length() > WIDTH)) {
      fault(diagnosis, "a line is too long");
    }
    if (INTERNALS.matcher(printed).find()) {
      fault(diagnosis, "it shows internals");
    }
    if (parts(diagnosis, Detail.KNOWN).size() > 3) {
      fault(diagnosis, "it has too many facts");
    }
    List<String> names = valued(diagnosis);
    if (new HashSet<>(names).size() < names.size()) {
      fault(diagnosis, "a name has two values");
    }
  }

  /** The names whose values at the place a counterexample gives. */
  private static List<String> valued(Diagnosis diagnosis) {
    return parts(diagnosis, Detail.COUNTEREXAMPLE).stream()
        .filter(part -> !part.matches(".* at line \\d+"))
        .map(part -> part.replaceFirst(" = .*", ""))
        .toList();
  }

  /** A contract that is quoted whole, as a library's promise is, keeps its own names. */
  private static List<String> expressions(Diagnosis diagnosis) {
    List<String> all = new ArrayList<>(parts(diagnosis, Detail.KNOWN));
    all.addAll(valued(diagnosis));
    if (!diagnosis.finding().headline().contains("contract")) {
      parts(diagnosis, Detail.REQUIRED).stream()
          .map(
              text ->
                  diagnosis.finding().basis() == Key.INDEX ? text.replaceFirst("^0 <= ", "") : text)
          .forEach(all::add);
    }
    all.removeIf(text -> isInWords(text, diagnosis));
    return all;
  }

  /** A method reference has no expressions for its arguments. */
  private static boolean isInWords(String text, Diagnosis diagnosis) {
    return ((TreeSite) diagnosis.finding().site()).tree() instanceof JCTree.JCMemberReference
        && text.contains("(argument ");
  }

  /** A line's text, split at the commas that stand outside brackets and literals. */
  private static List<String> parts(Diagnosis diagnosis, String label) {
    List<String> parts = new ArrayList<>();
    for (Detail detail : diagnosis.finding().details()) {
      String open = "";
      for (String piece :
          detail.label().equals(label) ? detail.text().split(", ", -1) : new String[0]) {
        open += open.isEmpty() ? piece : ", " + piece;
        String code = open.replaceAll("\"(\\\\.|[^\"\\\\])*\"|'(\\\\.|[^'\\\\])'", "");
        if (code.replaceAll("[^(\\[{\"]", "").length()
            == code.replaceAll("[^)\\]}]", "").length()) {
          parts.add(open);
          open = "";
        }
      }
    }
    return parts;
  }

  private void checkResolves(String expression, Diagnosis diagnosis, JavacTask task) {
    Context context = ((BasicJavacTask) task).getContext();
    TreeSite site = (TreeSite) diagnosis.finding().site();
    JavacScope scope = (JavacScope) Trees.instance(task).getScope(site.path());
    Log log = Log.instance(context);
    // javac reports one error for each position in a file.
    JavaFileObject outer = log.useSource(Assay.file("class Expression {}" + expression));
    int errors = log.nerrors;
    Type type =
        Attr.instance(context)
            .attribExpr(
                ParserFactory.instance(context)
                    .newParser(expression, false, false, false)
                    .parseExpression(),
                scope.getEnv());
    log.useSource(outer);
    if (type.isErroneous() || log.nerrors > errors) {
      fault(diagnosis, expression + " does not resolve");
    }
    // After an error javac would write no class files, and every help would fail too.
    log.nerrors = errors;
  }

  /** Applies each help. Those of one batch are for different methods, or different classes. */
  void applyHelps() throws IOException {
    Map<Help, List<Diagnosis>> helps = new LinkedHashMap<>();
    for (Diagnosis each : findings) {
      each.finding()
          .help()
          .ifPresent(help -> helps.computeIfAbsent(help, h -> new ArrayList<>()).add(each));
    }
    Map<String, Integer> taken = new HashMap<>();
    Map<String, Map<Help, List<Diagnosis>>> batches = new LinkedHashMap<>();
    helps.forEach(
        (help, helped) -> {
          Location place = helped.get(0).place().orElseThrow();
          boolean isOwn = ownHelps.contains(help);
          String unit = place.topLevelClass() + (isOwn ? place.member() : "");
          String batch = isOwn + " " + taken.merge(unit, 1, Integer::sum);
          batches.computeIfAbsent(batch, unused -> new LinkedHashMap<>()).put(help, helped);
        });
    for (Map<Help, List<Diagnosis>> batch : batches.values()) {
      apply(batch);
    }
  }

  private static boolean isInOwnMethod(Help help, Finding finding) {
    SourceEdit edit = help.edits().get(help.edits().size() - 1);
    for (var tree : ((TreeSite) finding.site()).path()) {
      if (tree instanceof JCTree.JCMethodDecl method
          && method.getStartPosition() <= edit.start()
          && edit.start() < method.body.pos) {
        return true;
      }
    }
    return false;
  }

  private void apply(Map<Help, List<Diagnosis>> batch) throws IOException {
    Map<URI, List<SourceEdit>> edits =
        batch.keySet().stream()
            .flatMap(help -> help.edits().stream())
            .distinct()
            .collect(groupingBy(SourceEdit::file));
    Map<URI, String> changed = new LinkedHashMap<>();
    edits.forEach((file, own) -> changed.put(file, SourceEdit.apply(sources.get(file), own)));
    List<Diagnosis> helped = batch.values().stream().flatMap(List::stream).toList();
    helped.stream()
        .map(each -> each.place().orElseThrow().file())
        .forEach(file -> changed.putIfAbsent(file, sources.get(file)));
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task = task(changed, errors);
    List<Diagnosis> after = new ArrayList<>();
    FindingListener.attach(task, after::addAll);
    task.analyze();
    errors.getDiagnostics().stream()
        .filter(
            each ->
                each.getKind() == Diagnostic.Kind.ERROR || each.toString().contains("[internal]"))
        .forEach(each -> faults.add("a help does not compile: " + each));
    after.stream()
        .filter(each -> MALFORMED.contains(each.finding().key()))
        .forEach(each -> fault(each, "a help is malformed"));
    Set<String> before = new HashSet<>();
    findings.forEach(each -> before.add(position(each, edits)));
    batch.forEach(
        (help, own) -> {
          String squeezed = changed.get(help.edits().get(0).file()).replaceAll("\\s", "");
          if (!squeezed.contains(help.text().replaceAll("\\s|\\(\\.\\.\\.\\)$", ""))) {
            fault(own.get(0), "the edits do not write what is printed");
          }
        });
    for (Diagnosis each : helped) {
      // An access that the message only listed would now get a message of its own.
      boolean isMerged = !parts(each, "also").isEmpty();
      if (after.stream()
          .anyMatch(
              left ->
                  position(left, Map.of()).equals(position(each, edits))
                      || (isMerged
                          && left.finding().basis() == Key.INDEX
                          && !before.contains(position(left, Map.of()))
                          && statementAround(left).equals(statements.get(each))))) {
        fault(each, "the help does not remove its finding");
      }
    }
  }

  private static String statementAround(Diagnosis diagnosis) {
    TreePath path = ((TreeSite) diagnosis.finding().site()).path();
    while (!(path.getLeaf() instanceof StatementTree)) {
      path = path.getParentPath();
    }
    return diagnosis.place().orElseThrow().member() + path.getLeaf();
  }

  /** Where a finding is once the edits are made. */
  private static String position(Diagnosis diagnosis, Map<URI, List<SourceEdit>> edits) {
    Location place = diagnosis.place().orElseThrow();
    int shift =
        edits.getOrDefault(place.file(), List.of()).stream()
            .filter(edit -> edit.start() <= place.caret())
            .mapToInt(edit -> edit.text().length())
            .sum();
    return place.file() + " " + (place.caret() + shift) + " " + diagnosis.finding().basis();
  }
}
