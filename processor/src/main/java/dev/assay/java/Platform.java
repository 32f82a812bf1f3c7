package dev.assay.java;

import com.sun.tools.javac.code.Symbol;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;

/** Tells the JDK's classes from all others. */
public final class Platform {
  /** Making a file's URI asks the file system, which is slow. */
  private static final Map<JavaFileObject, Boolean> IS_JDK_FILE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Platform() {}

  /**
   * Whether an element belongs to a class file of the JDK. Only the JDK may define {@code java.*}.
   * Other names prove nothing, since libraries have {@code javax.*} packages and {@code java.*}
   * modules, so there the class must come from the run-time image or, under {@code --release}, from
   * {@code ct.sym}. A class in source is the user's code, even when it patches a module of the JDK.
   */
  public static boolean isJdk(Element element) {
    Symbol.ClassSymbol type = (Symbol.ClassSymbol) Nodes.topLevel(element);
    JavaFileObject file = type.classfile;
    if (file == null || file.getKind() != JavaFileObject.Kind.CLASS) {
      return false;
    } else if (type.getQualifiedName().toString().startsWith("java.")) {
      return true;
    }
    return IS_JDK_FILE.computeIfAbsent(file, Platform::isInJdk);
  }

  private static boolean isInJdk(JavaFileObject file) {
    String location = file.toUri().toString();
    return location.startsWith("jrt:") || location.contains("/ct.sym!");
  }
}
