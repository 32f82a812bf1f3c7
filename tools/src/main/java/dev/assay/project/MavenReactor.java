package dev.assay.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathExpressionException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * A Maven module among the others of its build. Those that it depends on need not be built or
 * installed: their sources count as its own, and so do their dependencies.
 *
 * @param siblings the {@code pom.xml} of each module that it depends on
 * @param processorPath the annotation processors that they list, or empty
 */
record MavenReactor(MavenProject module, List<Path> siblings, String processorPath) {
  /** All that Maven needs to resolve dependencies. */
  private static final Set<String> RESOLVING =
      Set.of(
          "modelVersion",
          "groupId",
          "artifactId",
          "version",
          "dependencyManagement",
          "repositories",
          "pluginRepositories");

  /** A module's own {@code pom.xml}, and those in the folders above it. */
  static List<Path> pomsAbove(Path pom) {
    return Stream.iterate(pom.getParent(), at -> at != null, Path::getParent)
        .map(folder -> folder.resolve(pom.getFileName()))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Asks Maven, which builds nothing. */
  static MavenReactor around(Path pom) throws ProjectException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path top = pom;
      for (Path above : pomsAbove(pom)) {
        top = modulesOf(above).contains(top) ? above : top;
      }
      return top.equals(pom) ? alone(pom, scratch.path()) : within(top, pom, scratch.path());
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | TransformerException
        | XPathExpressionException e) {
      throw new ProjectException("cannot ask Maven (mvn) about " + pom, e);
    }
  }

  /** None if the file is damaged, which Maven will say if it matters. */
  private static List<Path> modulesOf(Path pom)
      throws ParserConfigurationException, XPathExpressionException {
    try {
      return MavenProject.texts(MavenProject.parse(pom), "modules/module").stream()
          .map(pom::resolveSibling)
          .map(at -> SourceSet.real(Files.isDirectory(at) ? at.resolve(pom.getFileName()) : at))
          .toList();
    } catch (IOException | SAXException e) {
      return List.of();
    }
  }

  private static MavenReactor alone(Path pom, Path scratch)
      throws IOException, ProjectException, TransformerException, XPathExpressionException {
    MavenProject.Model model = MavenProject.modelOf(pom);
    return new MavenReactor(
        MavenProject.read(pom, model.project(), model.classPath()),
        List.of(),
        processorPath(List.of(model.project()), Set.of(), scratch));
  }

  /** Assay is the server's own, and a processor that the same build makes is not to be had. */
  private static String processorPath(List<Node> modules, Set<String> built, Path scratch)
      throws IOException, ProjectException, TransformerException, XPathExpressionException {
    String listed = MavenProject.COMPILER + "//annotationProcessorPaths/*[groupId!='dev.assay']";
    Map<String, Node> processors = new LinkedHashMap<>();
    for (Node module : modules) {
      for (Node path : MavenProject.nodes(module, listed)) {
        Node dependency = path.getOwnerDocument().createElement("dependency");
        MavenProject.nodes(path, "*").forEach(part -> dependency.appendChild(part.cloneNode(true)));
        processors.putIfAbsent(coordinates(path), dependency);
      }
    }
    processors.keySet().removeAll(built);
    return processors.isEmpty() ? "" : classPath(modules.get(0), processors.values(), scratch);
  }

  private static MavenReactor within(Path top, Path pom, Path scratch)
      throws IOException,
          ParserConfigurationException,
          ProjectException,
          SAXException,
          TransformerException,
          XPathExpressionException {
    Path models = scratch.resolve("effective-poms.xml");
    MavenProject.runMaven(
        top, scratch.resolve("log"), MavenProject.HELP + ":effective-pom", "-Doutput=" + models);
    Map<String, Node> built = new HashMap<>();
    for (Node project : MavenProject.nodes(MavenProject.parse(models), "project")) {
      built.put(coordinates(project), project);
    }
    String name = MavenProject.texts(MavenProject.parse(pom), "artifactId").toString();
    Node own = null;
    for (Node project : built.values()) {
      own = MavenProject.texts(project, "artifactId").toString().equals(name) ? project : own;
    }
    if (own == null) {
      return alone(pom, scratch);
    }
    List<Node> used = new ArrayList<>(List.of(own));
    Map<String, Node> outside = new LinkedHashMap<>();
    for (int i = 0; i < used.size(); i++) {
      String wanted = "dependencies/dependency" + (i == 0 ? "" : "[not(scope='test')]");
      for (Node dependency : MavenProject.nodes(used.get(i), wanted)) {
        Node sibling = built.get(coordinates(dependency));
        if (sibling == null) {
          String key = "groupId | artifactId | classifier | type";
          outside.putIfAbsent(MavenProject.texts(dependency, key).toString(), dependency);
        } else if (!used.contains(sibling)) {
          used.add(sibling);
        }
      }
    }
    return merged(
        pom,
        used,
        classPath(own, outside.values(), scratch),
        processorPath(used, built.keySet(), scratch));
  }

  private static String coordinates(Node node) throws XPathExpressionException {
    return MavenProject.texts(node, "groupId")
        + ":"
        + MavenProject.texts(node, "artifactId")
        + ":"
        + MavenProject.texts(node, "version");
  }

  /** Has Maven resolve a project that is like the module, but with these dependencies. */
  private static String classPath(Node module, Iterable<Node> dependencies, Path scratch)
      throws IOException, ProjectException, TransformerException, XPathExpressionException {
    Document document = module.getOwnerDocument();
    Node project = document.createElement("project");
    for (Node part : MavenProject.nodes(module, "*")) {
      if (RESOLVING.contains(part.getNodeName())) {
        project.appendChild(part.cloneNode(true));
      }
    }
    Node list = project.appendChild(document.createElement("dependencies"));
    dependencies.forEach(each -> list.appendChild(each.cloneNode(true)));
    Path pom = scratch.resolve("pom.xml");
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(project), new StreamResult(pom.toFile()));
    Path jars = scratch.resolve("class-path.txt");
    MavenProject.runMaven(
        pom,
        scratch.resolve("log"),
        MavenProject.DEPENDENCY + ":build-classpath",
        "-Dmdep.outputFile=" + jars,
        "-DoutputEncoding=UTF-8");
    return Files.exists(jars) ? Files.readString(jars) : "";
  }

  private static MavenReactor merged(
      Path pom, List<Node> used, String classPath, String processorPath)
      throws IOException, XPathExpressionException {
    MavenProject own = MavenProject.read(pom, used.get(0), classPath);
    List<Path> sources = new ArrayList<>(own.sourceRoots());
    List<Path> generated = new ArrayList<>(own.generatedRoots());
    List<Path> siblings = new ArrayList<>();
    for (Node sibling : used.subList(1, used.size())) {
      // An effective model has absolute paths, but does not say where its own file is.
      Optional<Path> itsPom =
          MavenProject.texts(sibling, "build/sourceDirectory").stream()
              .flatMap(folder -> MavenProject.pomAround(Path.of(folder)).stream())
              .findFirst();
      MavenProject project = MavenProject.read(itsPom.orElse(pom), sibling, "");
      sources.addAll(project.sourceRoots());
      generated.addAll(project.generatedRoots());
      itsPom.ifPresent(siblings::add);
    }
    return new MavenReactor(
        new MavenProject(
            sources,
            own.testRoots(),
            generated,
            own.classPath(),
            own.options(),
            own.testOptions(),
            own.modules()),
        siblings,
        processorPath);
  }
}
