package dev.assay.java;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;

/**
 * What Java's own rules say about one compilation, before any annotation has a meaning. Every stage
 * shares one instance, on the thread that reads javac's trees.
 */
public record JavaProgram(
    SourceIndex sources,
    JavaTypes types,
    ClassHierarchy hierarchy,
    Members members,
    FunctionalInterfaces functions,
    Dispatch dispatch,
    ImplicitCalls implicitCalls) {
  /** The program whose {@code checkedClasses} are attributed, free of errors and not desugared. */
  public static JavaProgram of(ProcessingEnvironment javac, List<TreePath> checkedClasses) {
    Types javacTypes = Types.instance(((JavacProcessingEnvironment) javac).getContext());
    Elements elements = javac.getElementUtils();
    SourceIndex sources = new SourceIndex(Trees.instance(javac), checkedClasses);
    JavaTypes types = new JavaTypes(javacTypes, elements);
    Members members = new Members(javacTypes, elements, types);
    return new JavaProgram(
        sources,
        types,
        new ClassHierarchy(javacTypes, types),
        members,
        new FunctionalInterfaces(javacTypes, types),
        new Dispatch(javacTypes, sources, types, members),
        new ImplicitCalls(types, members));
  }
}
