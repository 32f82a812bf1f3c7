package dev.assay.summary.usage;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.read.Qual;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Finds the classes that this compilation sees as class files, but a full build would analyse. */
public final class AbsentSources {
  private AbsentSources() {}

  /**
   * The classes in folders of class files whose helpers or tables are used. A class in a jar is the
   * same to every build.
   */
  public static SortedSet<String> usedBy(
      List<TreePath> classes, SourceIndex sources, Contracts contracts) {
    Set<@Nullable Element> used = new HashSet<>();
    classes.forEach(type -> Nodes.forEach(type, path -> used.add(Nodes.element(path.getLeaf()))));
    SortedSet<String> names = new TreeSet<>();
    for (Element member : used) {
      if (member != null
          && wouldBeRead(member)
          && isInFolder(Nodes.topLevel(member))
          && sources.declaration(member) == null
          && !(member instanceof ExecutableElement method && !contracts.showsBody(method))) {
        names.add(Nodes.topLevel(member).getQualifiedName().toString());
      }
    }
    names.removeIf(name -> name.startsWith(Qual.PACKAGE));
    return names;
  }

  private static boolean wouldBeRead(Element used) {
    return used instanceof ExecutableElement method
        ? !Dispatch.isOverridable(method)
        : used.getKind() == ElementKind.FIELD
            && Nodes.isFinal(used)
            && used.asType().getKind() == TypeKind.ARRAY;
  }

  private static boolean isInFolder(TypeElement type) {
    JavaFileObject file = ((com.sun.tools.javac.code.Symbol.ClassSymbol) type).classfile;
    return file != null
        && file.getKind() == JavaFileObject.Kind.CLASS
        && "file".equals(file.toUri().getScheme());
  }
}
