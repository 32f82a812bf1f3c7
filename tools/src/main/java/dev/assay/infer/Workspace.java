package dev.assay.infer;

import dev.assay.project.InProcessCheck;
import dev.assay.project.MavenProject;
import dev.assay.project.ProjectException;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What to infer contracts for: the files on the command line, or else the Maven project here.
 *
 * @param editable the files that may get contracts. The others must keep them too.
 * @param notes what the user must do before the annotations compile
 */
record Workspace(InProcessCheck check, Set<Path> editable, List<String> notes) {
  /** These hide findings, or do not let errors be told from warnings. */
  private static final Pattern OVERRULED =
      Pattern.compile("(?s)-A(\\w*assay\\.(safety|baseline)=.*|(\\w+_)?warns)");

  private static final String MODULE = "module-info.java";

  static Workspace of(List<String> args, Path workingFolder) throws ProjectException {
    InProcessCheck given = InProcessCheck.of(args);
    if (!given.files().isEmpty()) {
      return new Workspace(
          check(given.options(), given.files()), Set.copyOf(given.files()), List.of());
    }
    Path pom =
        MavenProject.pomAround(workingFolder)
            .orElseThrow(
                () ->
                    new ProjectException(
                        "infer needs Java files, or a pom.xml in this folder or above"));
    Set<Path> seen = new HashSet<>();
    List<MavenProject> modules = new ArrayList<>();
    load(pom, seen, modules);
    return ofMaven(pom, modules, given.options());
  }

  private static void load(Path pom, Set<Path> seen, List<MavenProject> modules)
      throws ProjectException {
    if (seen.add(pom)) {
      MavenProject project = MavenProject.load(pom);
      modules.add(project);
      for (Path module : project.modules()) {
        load(module.resolve("pom.xml"), seen, modules);
      }
    }
  }

  /** All modules and their tests are compiled as one program, since any of them may be a caller. */
  private static Workspace ofMaven(Path pom, List<MavenProject> modules, List<String> given)
      throws ProjectException {
    List<Path> own = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    Set<Path> classPath = new LinkedHashSet<>();
    List<String> options = new ArrayList<>();
    for (MavenProject module : modules) {
      List<Path> main = MavenProject.javaFilesIn(module.sourceRoots());
      List<Path> generated = MavenProject.javaFilesIn(module.generatedRoots());
      main.stream().filter(file -> !generated.contains(file)).forEach(own::add);
      files.addAll(main);
      files.addAll(generated);
      files.addAll(MavenProject.javaFilesIn(module.testRoots()));
      classPath.addAll(module.classPath());
      if (options.isEmpty() && !main.isEmpty()) {
        options.addAll(module.options());
      }
    }
    if (own.isEmpty()) {
      throw new ProjectException("the project of " + pom + " has no Java sources");
    }
    List<String> notes = new ArrayList<>();
    if (classPath.stream().noneMatch(entry -> entry.toString().contains("assay-qual"))) {
      notes.add("add dev.assay:assay-qual to the dependencies in " + pom);
    }
    if (files.removeIf(file -> file.endsWith(MODULE))) {
      notes.add(MODULE + " must say: requires static dev.assay.qual;");
    }
    options.add("-cp");
    options.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    options.addAll(given);
    return new Workspace(check(options, files), Set.copyOf(own), notes);
  }

  private static InProcessCheck check(List<String> options, List<Path> files) {
    return new InProcessCheck(
        options.stream().filter(OVERRULED.asMatchPredicate().negate()).toList(), files);
  }

  /** The sources as they are now. */
  List<SourceText> read() throws ProjectException {
    Charset encoding = encoding();
    List<SourceText> sources = new ArrayList<>();
    for (Path file : check.files()) {
      SourceText source = SourceText.read(file, encoding);
      if (file.endsWith(MODULE) && !source.text().contains("dev.assay.qual")) {
        throw new ProjectException("first add to " + file + ": requires static dev.assay.qual;");
      }
      sources.add(source);
    }
    return sources;
  }

  private Charset encoding() throws ProjectException {
    int at = check.options().lastIndexOf("-encoding");
    try {
      return at < 0 ? Charset.defaultCharset() : Charset.forName(check.options().get(at + 1));
    } catch (IllegalArgumentException e) {
      throw new ProjectException("there is no encoding " + check.options().get(at + 1));
    }
  }
}
