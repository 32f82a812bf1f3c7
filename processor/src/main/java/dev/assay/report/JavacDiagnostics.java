package dev.assay.report;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import java.lang.reflect.Field;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Prints the messages that are not findings, such as notes and errors in the options. */
public record JavacDiagnostics(ProcessingEnvironment env) {

  /**
   * javac drops all but the first 100 errors and warnings, and under a build tool does not say so.
   * Unless the user set a limit, Assay's findings do not count towards it.
   */
  public void makeRoomFor(int findings) {
    if (findings > 0) {
      raiseLimit("-Xmaxerrs", "MaxErrors", findings);
      raiseLimit("-Xmaxwarns", "MaxWarnings", findings);
    }
  }

  public void print(Diagnostic.Kind severity, String text) {
    env.getMessager().printMessage(severity, text);
  }

  public void error(String problem) {
    print(Diagnostic.Kind.ERROR, "assay: " + problem);
  }

  public void note(String text) {
    print(Diagnostic.Kind.NOTE, text);
  }

  public void note(String text, TreePath site) {

    TreePath path = Locations.positioned(site);
    Trees.instance(env)
        .printMessage(Diagnostic.Kind.NOTE, text, path.getLeaf(), path.getCompilationUnit());
  }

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
