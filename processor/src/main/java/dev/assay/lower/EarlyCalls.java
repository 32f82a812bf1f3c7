package dev.assay.lower;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** A superclass's constructor may call an override before the subclass has set its fields. */
final class EarlyCalls {
  private EarlyCalls() {}

  /** Exposes the object to each of this class's methods that the constructor is seen to call. */
  static void lower(Body body, ExecutableElement superConstructor, TreeSite site) {
    Lowering world = body.world;
    Set<ExecutableElement> seen = new HashSet<>(Set.of(superConstructor));
    Deque<ExecutableElement> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      ExecutableElement method = pending.remove();
      TreePath path = world.sources.body(method);
      // Only the same file is sure to be read in every build.
      if (path == null || path.getCompilationUnit() != site.path().getCompilationUnit()) {
        continue;
      }
      if (Nodes.owner(method).equals(body.type)) {
        expose(body, world.mentions.of(method), site);
        continue;
      }
      SourceIndex.forEachRun(
          path,
          part -> {
            if (part.getLeaf() instanceof MethodInvocationTree call && isOnSelf(call)) {
              ExecutableElement named = Nodes.method(call);
              ExecutableElement run =
                  Nodes.isOverridable(named)
                      ? world.members.implementation(named, body.type)
                      : named;
              Stream.of(named, run)
                  .filter(each -> each != null && seen.add(each))
                  .forEach(pending::add);
            }
          });
    }
  }

  private static boolean isOnSelf(MethodInvocationTree call) {
    return !Nodes.isStatic(Nodes.method(call))
        && (!(call.getMethodSelect() instanceof MemberSelectTree select)
            || Nodes.isSelf(select.getExpression()));
  }

  private static void expose(Body body, Mentions.View view, TreeSite site) {
    boolean isOpen = new Exposure(body).seesInvariants(view);
    body.code.emit(
        new Statement.Escape(
            body.self, isOpen ? Statement.Audience.ANYONE : Statement.Audience.OWN_CLASS));
    body.code.emit(Statement.Pack.atCall(site, isOpen ? null : view.read()));
    Predicate<Symbol> written =
        symbol -> Frame.isMutable(symbol) && (isOpen || view.fields().contains(symbol));
    body.code.emit(new Statement.Havoc(new Frame(written, Frame.Reach.EXACT, List.of(body.self))));
  }
}
