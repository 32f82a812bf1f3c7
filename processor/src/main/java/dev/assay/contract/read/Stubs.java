package dev.assay.contract.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.read.Declaration.Origin;
import dev.assay.contract.read.StubFile.StubClass;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.predicate.Spelling;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The user's stubs, which are all read at once, and the shipped ones, each read when its class is
 * met.
 */
final class Stubs {
  private static final String JDK_STUBS = "/dev/assay/stubs/";
  private static final String LIBRARY_STUBS = "/dev/assay/libraries/";
  private static final String EXTENSION = ".astub";
  private static final String THROWABLE = "java.lang.Throwable";

  /** On a class, these are the default for its methods. */
  private static final Set<String> DEFAULTS =
      Set.of(Qual.PURE, Qual.EFFECTS, Qual.MODIFIES, Qual.TOTAL);

  private final TypeFinder finder;
  private final Notes notes;
  private final List<Path> userPaths;
  private final JavaProgram java;
  private final Predicate<Element> isAnalysed;
  private final Consumer<Finding> problems;
  private final StubParser parser = new StubParser(this::report);
  private final Map<Element, Line> user = new LinkedHashMap<>();
  private final Map<Element, Line> shipped = new HashMap<>();
  private final Set<Element> classesMet = new HashSet<>();
  private boolean hasReadUserStubs;

  /** A declaration in a stub, whose annotations are read only if it is asked for. */
  private record Line(TreeReader reader, Tree tree) {
    Declaration read() {
      return reader.declaration(tree);
    }
  }

  Stubs(
      TypeFinder finder,
      Notes notes,
      List<Path> userPaths,
      JavaProgram java,
      Predicate<Element> isAnalysed,
      Consumer<Finding> problems) {
    this.isAnalysed = isAnalysed;
    this.java = java;
    this.finder = finder;
    this.notes = notes;
    this.userPaths = userPaths;
    this.problems = problems;
  }

  Optional<Declaration> declaration(Element element) {
    Optional<Declaration> own = line(element).map(Line::read);
    if (!(element instanceof ExecutableElement method)) {
      return own.map(written -> withShippedSharing(written, element));
    } else if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return own.or(() -> exceptionConstructor(method));
    }
    if (own.filter(written -> written.notes().stream().anyMatch(Note::isEffectBound)).isPresent()) {
      return own;
    }
    List<Note> defaults =
        line(Nodes.owner(method)).stream()
            .flatMap(type -> type.read().notes().stream())
            .filter(note -> DEFAULTS.contains(note.name()))
            .toList();
    if (defaults.isEmpty()) {
      return own;
    }
    Declaration base = own.orElse(Declaration.blank(Origin.STUB));
    List<Note> all = Stream.concat(base.notes().stream(), defaults.stream()).toList();
    return Optional.of(
        new Declaration(
            Origin.STUB, all, base.types(), base.parameterNames(), base.thrown(), base.imports()));
  }

  /** A user's stub that reopens a shipped class does not change which views it has. */
  private Declaration withShippedSharing(Declaration written, Element type) {
    Line builtIn = shipped.get(type);
    if (builtIn == null || !user.containsKey(type) || written.has(Qual.SHARES)) {
      return written;
    }
    List<Note> all = new ArrayList<>(written.notes());
    all.addAll(builtIn.read().notes(Qual.SHARES));
    return new Declaration(
        Origin.STUB,
        all,
        written.types(),
        written.parameterNames(),
        written.thrown(),
        written.imports());
  }

  /** Whether all that stubs say of an element comes with Assay. */
  boolean isShipped(Element element) {
    Element described = line(element).isPresent() ? element : element.getEnclosingElement();
    return shipped.containsKey(described) && !user.containsKey(described);
  }

  List<Element> userElements() {
    readUserStubs();
    return List.copyOf(user.keySet());
  }

  /** The JDK's exceptions pass a message and a cause on to {@code Throwable}, and do no more. */
  private Optional<Declaration> exceptionConstructor(ExecutableElement constructor) {
    TypeElement owner = Nodes.owner(constructor);
    if (!Platform.isJdk(owner) || !java.types().isSubclass(owner, THROWABLE)) {
      return Optional.empty();
    }
    return ElementFilter.constructorsIn(java.types().platform(THROWABLE).getEnclosedElements())
        .stream()
        .filter(other -> other.asType().toString().equals(constructor.asType().toString()))
        .findFirst()
        .flatMap(this::line)
        .map(Line::read);
  }

  private Optional<Line> line(Element element) {
    readUserStubs();
    TypeElement outermost = Nodes.topLevel(element);
    if (classesMet.add(outermost)
        && !java.sources().hasSource(outermost)
        && !isAnalysed.test(outermost)) {
      readShippedStub(outermost);
    }
    return Optional.ofNullable(user.getOrDefault(element, shipped.get(element)));
  }

  private void readShippedStub(TypeElement type) {
    String name = type.getQualifiedName() + EXTENSION;
    String folder = Platform.isJdk(type) ? JDK_STUBS : LIBRARY_STUBS;
    try (InputStream in = Stubs.class.getResourceAsStream(folder + name)) {
      if (in != null) {
        parser
            .parse(new OutsideSite(name, 0), in.readAllBytes())
            .ifPresent(file -> file.classes().forEach(stub -> bind(file, stub, type, false)));
      }
    } catch (IOException e) {
      report(new OutsideSite(name, 0), "cannot read this stub file: " + e.getMessage());
    }
  }

  private void readUserStubs() {
    if (hasReadUserStubs) {
      return;
    }
    hasReadUserStubs = true;
    for (Path root : userPaths) {
      OutsideSite site = OutsideSite.of(root);
      try {
        if (!Files.exists(root)) {
          report(site, "there is no such stub file or folder");
        } else if (hasExtension(root.toString(), ".jar") && Files.isRegularFile(root)) {
          readJar(root).forEach((entry, bytes) -> readUserFile(OutsideSite.of(root, entry), bytes));
        } else {
          readFiles(root);
        }
      } catch (ZipException | EOFException e) {
        report(site, "this jar is damaged, and its stubs are not used: " + e.getMessage());
      } catch (IOException | UncheckedIOException e) {
        report(site, "cannot read the stubs: " + e.getMessage());
      }
    }
  }

  private void readFiles(Path root) throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      files = paths.filter(Files::isRegularFile).sorted().toList();
    }
    List<Path> stubs =
        files.stream()
            .filter(file -> file.equals(root) || hasExtension(file.toString(), EXTENSION))
            .toList();
    if (stubs.isEmpty()) {
      String others =
          files.isEmpty() ? "" : ", only others such as " + root.relativize(files.get(0));
      report(OutsideSite.of(root), "this folder holds no " + EXTENSION + " file" + others);
    }
    for (Path stub : stubs) {
      readUserFile(OutsideSite.of(stub), Files.readAllBytes(stub));
    }
  }

  private static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The stub files in a jar, by name. Stubs are trusted, so their checksums are verified. */
  private static Map<String, byte[]> readJar(Path jar) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(e -> hasExtension(e.getName(), EXTENSION)).toList()) {
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        files.put(entry.getName(), in.readAllBytes());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum for " + entry.getName());
        }
      }
    }
    if (files.isEmpty()) {
      throw new IOException("this jar holds no " + EXTENSION + " file");
    }
    return files;
  }

  private void readUserFile(OutsideSite file, byte[] bytes) {
    parser.parse(file, bytes).ifPresent(this::bindUserFile);
  }

  private void bindUserFile(StubFile file) {
    if (file.classes().isEmpty()) {
      report(file.origin(), "this stub file declares no class");
    }
    for (StubClass stub : file.classes()) {
      String name = stub.qualifiedName();
      Optional<TypeElement> type =
          finder.canonical(name, null).or(() -> finder.canonical(name.replace('$', '.'), null));
      if (type.isEmpty()) {
        report(file.site(stub.tree()), "there is no class " + name + " on the class path");
      } else if (java.sources().hasSource(type.get())) {
        report(
            file.site(stub.tree()),
            name + " is being compiled, so its stub is not used; annotate its source");
      } else {
        bind(file, stub, type.get(), true);
      }
    }
  }

  private void bind(StubFile file, StubClass stub, TypeElement type, boolean isUsers) {
    StubAnnotations annotations =
        new StubAnnotations(file, stub.inPackage(), !isUsers, finder, notes, this::report);
    bind(
        file,
        new Line(new TreeReader(Origin.STUB, file.imports(), annotations::read), stub.tree()),
        type,
        isUsers);
  }

  /** A shipped line may be for another version of its class, so only the user's must match. */
  private void bind(StubFile file, Line line, Element element, boolean isUsers) {
    Line earlier = (isUsers ? user : shipped).putIfAbsent(element, line);
    if (earlier != null && !(element instanceof TypeElement)) {
      report(
          file.site(line.tree()),
          element + " is already declared in a stub, so this line has no effect");
    }
    if (!(line.tree() instanceof ClassTree stub) || !(element instanceof TypeElement type)) {
      return;
    }
    Map<Element, Line> overloads = overloads(file, line.reader(), stub, type);
    for (Tree member : stub.getMembers()) {
      String name = StubMatcher.name(member);
      Optional<Element> match =
          StubMatcher.match(member, java.members().declared(type, name), file.imports());
      if (match.isPresent()) {
        bind(file, new Line(line.reader(), member), match.get(), isUsers);
      } else if (isUsers
          && !name.isEmpty()
          && overloads.values().stream().noneMatch(each -> each.tree() == member)) {
        report(
            file.site(member),
            type
                + " declares no "
                + StubMatcher.describe(member)
                + advice(member, type, file.imports()));
      }
    }
    overloads.forEach((isUsers ? user : shipped)::putIfAbsent);
  }

  /**
   * For each method that a line with {@code @CoversOverloads} stands for, the longest such line.
   */
  private Map<Element, Line> overloads(
      StubFile file, TreeReader reader, ClassTree stub, TypeElement type) {
    Map<Element, Line> lines = new LinkedHashMap<>();
    for (MethodTree written : StubMatcher.standingForOverloads(stub)) {
      for (Element method : java.members().declared(type, StubMatcher.name(written))) {
        if (StubMatcher.begins(written, method, file.imports())) {
          lines.put(method, new Line(reader, written));
        }
      }
    }
    return lines;
  }

  private String advice(Tree member, TypeElement type, Imports imports) {
    String name = StubMatcher.name(member);
    Optional<Element> inherited =
        StubMatcher.match(member, java.members().named(type, name), imports);
    if (inherited.isPresent() && inherited.get().getKind() != ElementKind.CONSTRUCTOR) {
      return "; it is inherited, so write it in " + inherited.get().getEnclosingElement();
    }
    List<String> others = new ArrayList<>();
    java.members().declared(type, name).forEach(other -> others.add(other.toString()));
    if (!others.isEmpty()) {
      return "; it has " + String.join(", ", others);
    }
    type.getEnclosedElements().forEach(other -> others.add(other.getSimpleName().toString()));
    return Spelling.nearest(name, others)
        .map(nearest -> "; did you mean " + nearest + "?")
        .orElse("");
  }

  private void report(OutsideSite site, String message) {
    problems.accept(Finding.of(Key.STUB, site, site.describe() + ": " + message));
  }
}
