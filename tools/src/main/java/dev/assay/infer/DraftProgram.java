package dev.assay.infer;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.report.Diagnosis;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.tools.Diagnostic;

/** One compilation of a draft. It gives names to its declarations and findings that outlast it. */
record DraftProgram(ContractDraft draft, JavaProgram java, Trees trees) {
  /** The file of a finding in a stub or a class file. */
  static final Path NO_FILE = Path.of("");

  static Path fileOf(CompilationUnitTree unit) {
    return fileOf(unit.getSourceFile().toUri());
  }

  static Path fileOf(URI uri) {
    return "file".equals(uri.getScheme()) ? Path.of(uri).normalize() : NO_FILE;
  }

  /** None for what has no source here. */
  Optional<DeclarationId> idOf(Element element) {
    if (Nodes.isArrayClass(
        element.getEnclosingElement() == null ? element : element.getEnclosingElement())) {
      return Optional.empty();
    }
    return Optional.ofNullable(java.sources().declaration(element))
        .map(path -> idOf(element, path));
  }

  DeclarationId idOf(Element element, TreePath declaration) {
    Path file = fileOf(declaration.getCompilationUnit());
    int offset = draft.originalOffset(file, Nodes.offset(declaration.getLeaf()));
    return new DeclarationId(file, offset, element.getSimpleName().toString());
  }

  /** Where the contracts of a method may stand: on it, on what it overrides, and on parameters. */
  Set<DeclarationId> signatureOf(ExecutableElement method) {
    Set<DeclarationId> all = new HashSet<>();
    java.members()
        .withOverridden(method)
        .forEach(
            each -> {
              idOf(each).ifPresent(all::add);
              if (java.sources().isChecked(each)) {
                each.getParameters().forEach(parameter -> idOf(parameter).ifPresent(all::add));
              }
            });
    return all;
  }

  FindingId idOf(Diagnosis diagnosis) {
    String key = diagnosis.finding().basis().id();
    boolean isError = diagnosis.severity() == Diagnostic.Kind.ERROR;
    if (!(diagnosis.finding().site() instanceof TreeSite site)) {
      return new FindingId(NO_FILE, 0, key + " " + diagnosis.finding().headline(), isError);
    }
    Path file = fileOf(site.path().getCompilationUnit());
    int offset = draft.originalOffset(file, Nodes.offset(site.tree()));
    return new FindingId(file, offset, key + " " + site.tree().getKind(), isError);
  }
}
