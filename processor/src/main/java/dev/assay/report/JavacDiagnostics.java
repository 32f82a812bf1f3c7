package dev.assay.report;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import dev.assay.java.TreeSite;
import java.lang.reflect.Field;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Prints through javac, so that build tools and editors get each message with its range. */
public final class JavacDiagnostics {
  private final ProcessingEnvironment env;

  public JavacDiagnostics(ProcessingEnvironment javacEnv) {
    this.env = javacEnv;
  }

  public void printAll(List<Diagnosis> diagnoses) {
    if (!diagnoses.isEmpty()) {
      raiseLimit("-Xmaxerrs", "MaxErrors", diagnoses.size());
      raiseLimit("-Xmaxwarns", "MaxWarnings", diagnoses.size());
    }
    for (Diagnosis diagnosis : diagnoses) {
      String text = "[" + diagnosis.finding().key().id() + "] " + diagnosis.message();
      if (diagnosis.finding().site() instanceof TreeSite site) {
        print(diagnosis.severity(), text, site.path());
      } else {
        print(diagnosis.severity(), text);
      }
    }
  }

  public void print(Severity severity, String text, TreePath site) {
    printAt(kindOf(severity), text, site);
  }

  public void print(Severity severity, String text) {
    env.getMessager().printMessage(kindOf(severity), text);
  }

  public void note(String text) {
    env.getMessager().printMessage(Diagnostic.Kind.NOTE, text);
  }

  public void note(String text, TreePath site) {
    printAt(Diagnostic.Kind.NOTE, text, site);
  }

  private void printAt(Diagnostic.Kind kind, String text, TreePath site) {
    TreePath path = Locations.positioned(site);
    Trees.instance(env).printMessage(kind, text, path.getLeaf(), path.getCompilationUnit());
  }

  private static Diagnostic.Kind kindOf(Severity severity) {
    return severity == Severity.ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
  }

  /**
   * javac drops all but the first 100 errors and warnings, and under a build tool does not say so.
   * Unless the user set a limit, Assay's findings do not count towards it.
   */
  private void raiseLimit(String option, String fieldName, int room) {
    Context context = ((JavacProcessingEnvironment) env).getContext();
    if (Options.instance(context).isSet(option)) {
      return;
    }
    try {
      Log log = Log.instance(context);
      Field limit = Log.class.getDeclaredField(fieldName);
      limit.setAccessible(true);
      limit.setInt(log, (int) Math.min(Integer.MAX_VALUE, (long) limit.getInt(log) + room));
    } catch (ReflectiveOperationException e) {
      note("assay: this javac may not show every finding; pass " + option + " to see more");
    }
  }
}
