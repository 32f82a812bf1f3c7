package dev.assay.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What one Maven module gives the compiler, as Maven itself works it out.
 *
 * @param sourceRoots the folders of main code that exist
 * @param generatedRoots those in which plugins other than the compiler have generated code
 * @param classPath the dependencies of every scope
 * @param options the encoding, the language level and the {@code -A} options
 * @param testOptions the same for the tests
 * @param modules the folders of the modules that it lists
 */
public record MavenProject(
    List<Path> sourceRoots,
    List<Path> testRoots,
    List<Path> generatedRoots,
    List<Path> classPath,
    List<String> options,
    List<String> testOptions,
    List<Path> modules) {
  private static final String POM = "pom.xml";
  static final String HELP = "org.apache.maven.plugins:maven-help-plugin:3.5.1";
  static final String DEPENDENCY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
  static final String COMPILER = "build/plugins/plugin[artifactId='maven-compiler-plugin']";
  private static final int MOST_MINUTES = 10;
  private static final int MOST_LOG_LINES = 8;

  /** The nearest {@code pom.xml} at or above a file or folder. */
  public static Optional<Path> pomAround(Path place) {
    return Stream.iterate(place.toAbsolutePath().normalize(), at -> at != null, Path::getParent)
        .map(folder -> folder.resolve(POM))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Asks Maven, which takes seconds and builds nothing. */
  public static MavenProject load(Path pom) throws ProjectException {
    try {
      Model model = modelOf(pom);
      return read(pom, model.project(), model.classPath());
    } catch (IOException | XPathExpressionException e) {
      throw new ProjectException("cannot read what Maven says of " + pom, e);
    }
  }

  /** A module's effective POM, and its resolved dependencies. */
  record Model(Node project, String classPath) {}

  static Model modelOf(Path pom) throws ProjectException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path model = scratch.path().resolve("effective-pom.xml");
      Path jars = scratch.path().resolve("class-path.txt");
      runMaven(
          pom.toAbsolutePath(),
          scratch.path().resolve("log"),
          "-N",
          HELP + ":effective-pom",
          "-Doutput=" + model,
          DEPENDENCY + ":build-classpath",
          "-Dmdep.outputFile=" + jars,
          "-DoutputEncoding=UTF-8");
      return new Model(parse(model), Files.exists(jars) ? Files.readString(jars) : "");
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new ProjectException("cannot ask Maven (mvn) about " + pom, e);
    }
  }

  static void runMaven(Path pom, Path log, String... goals) throws IOException, ProjectException {
    String mvn = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>(List.of(mvn, "-B", "-q", "-f", pom.toString()));
    command.addAll(List.of(goals));
    Process maven =
        new ProcessBuilder(command)
            .directory(pom.resolveSibling("").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      maven.getOutputStream().close();
      if (!maven.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
        throw new ProjectException("Maven took over " + MOST_MINUTES + " minutes on " + pom);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProjectException("stopped while Maven was reading " + pom);
    } finally {
      maven.destroy();
    }
    if (maven.exitValue() != 0) {
      throw new ProjectException(
          new String(Files.readAllBytes(log), UTF_8)
              .replaceAll("\u001b\\[[0-9;]*m", "")
              .lines()
              .takeWhile(line -> !line.contains("To see the full stack trace"))
              .filter(line -> !line.replace("[ERROR]", "").isBlank())
              .limit(MOST_LOG_LINES)
              .collect(Collectors.joining("\n", "Maven failed on " + pom + ":\n", "")));
    }
  }

  static Node parse(Path file) throws IOException, ParserConfigurationException, SAXException {
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    DocumentBuilder builder = xml.newDocumentBuilder();
    builder.setErrorHandler(new DefaultHandler());
    return builder.parse(file.toFile()).getDocumentElement();
  }

  static MavenProject read(Path pom, Node project, String classPath)
      throws IOException, XPathExpressionException {
    Path base = pom.toAbsolutePath().resolveSibling("");
    String added = " | build/plugins/plugin/executions/execution[goals/goal='%s']//sources/*";
    return new MavenProject(
        folders(base, texts(project, "build/sourceDirectory" + added.formatted("add-source"))),
        folders(
            base, texts(project, "build/testSourceDirectory" + added.formatted("add-test-source"))),
        generatedIn(folders(base, texts(project, "build/directory"))),
        Stream.of(classPath.strip().split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList(),
        options(project, "default-compile"),
        options(project, "default-testCompile"),
        folders(base, texts(project, "modules/module")));
  }

  private static List<String> options(Node project, String execution)
      throws XPathExpressionException {
    // Maven has merged the plugin's configuration into that of each execution.
    String own = COMPILER + "/executions/execution[id='" + execution + "']/configuration";
    String compiler = (nodes(project, own).isEmpty() ? COMPILER + "/configuration" : own) + "/";
    List<String> options = new ArrayList<>();
    String encoding =
        setting(project, compiler + "encoding", "project.build.sourceEncoding")
            .orElse(UTF_8.name());
    options.addAll(List.of("-encoding", encoding));
    Optional<String> release = setting(project, compiler + "release", "maven.compiler.release");
    if (release.isPresent()) {
      options.addAll(List.of("--release", release.get()));
    } else {
      setting(project, compiler + "source", "maven.compiler.source")
          .ifPresent(level -> options.addAll(List.of("-source", level)));
    }
    texts(project, compiler + "compilerArgs/* | " + compiler + "compilerArgument").stream()
        .filter(arg -> arg.matches("(?s)-A.+|--enable-preview|--add-(exports|modules|reads)=.+"))
        .distinct()
        .forEach(options::add);
    return options;
  }

  /** A parameter of the compiler plugin, or else the property that it defaults to. */
  private static Optional<String> setting(Node project, String parameter, String property)
      throws XPathExpressionException {
    return Stream.concat(
            texts(project, parameter).stream(), texts(project, "properties/" + property).stream())
        .filter(value -> !value.isEmpty() && !value.contains("${"))
        .findFirst();
  }

  static List<String> texts(Node project, String path) throws XPathExpressionException {
    return nodes(project, path).stream().map(node -> node.getTextContent().strip()).toList();
  }

  static List<Node> nodes(Node project, String path) throws XPathExpressionException {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, project, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }

  private static List<Path> folders(Path base, List<String> names) {
    return names.stream()
        .map(name -> base.resolve(name).normalize())
        .filter(Files::isDirectory)
        .distinct()
        .toList();
  }

  /** The folder {@code annotations} is left out, since the processors will write it again. */
  private static List<Path> generatedIn(List<Path> targets) throws IOException {
    List<Path> roots = new ArrayList<>();
    for (Path target : targets) {
      Path generated = target.resolve("generated-sources");
      if (Files.isDirectory(generated)) {
        try (Stream<Path> folders = Files.list(generated)) {
          folders
              .filter(each -> Files.isDirectory(each) && !each.endsWith("annotations"))
              .sorted()
              .forEach(roots::add);
        }
      }
    }
    return roots;
  }

  /** The options and the class path, as arguments of javac. */
  public List<String> javacOptions() {
    return withClassPath(options);
  }

  List<String> withClassPath(List<String> some) {
    List<String> args = new ArrayList<>(some);
    String path =
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    args.addAll(List.of("-cp", path));
    if (sourceRoots.stream().anyMatch(root -> Files.exists(root.resolve("module-info.java")))
        && !path.isEmpty()) {
      args.addAll(List.of("--module-path", path));
    }
    return args;
  }

  /** The Java files under some folders, in a fixed order. */
  public static List<Path> javaFilesIn(List<Path> roots) throws ProjectException {
    List<Path> files = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> all = Files.walk(root)) {
        all.filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
            .sorted()
            .forEach(files::add);
      } catch (IOException | UncheckedIOException e) {
        throw new ProjectException("cannot list " + root, e);
      }
    }
    return files.stream().distinct().toList();
  }
}
