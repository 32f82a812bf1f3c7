package dev.assay.lower.body;

import dev.assay.core.Statement;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;

/** Marks the one value that an editor asks about, so that execution records what is known of it. */
public final class Probes {
  private Probes() {}

  public static void mark(Body body, TreeSite site, Term value) {
    String name = body.environment.probedName(site.tree());
    if (name != null && body.mode == Body.Mode.VERIFY) {
      Domain domain = value instanceof Variable own ? own.domain() : Domain.of(value.sort());
      Variable named = new Variable(name, domain);
      body.code.emit(new Statement.Let(named, value));
      body.code.emit(new Statement.Declared(named, site));
    }
  }
}
