package dev.assay.lower.body;

import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The state of an object, or of a class's static fields, while it is being initialised. */
public final class Construction {
  public final TreePath type;
  public final boolean isStatic;
  final Set<Symbol> finalFields = new HashSet<>();
  private final Set<Symbol> unassigned = new HashSet<>();
  private final List<Consumer<TreeSite>> deferred = new ArrayList<>();

  public Construction(TreePath type, boolean isStatic) {
    this.type = type;
    this.isStatic = isStatic;
  }

  public void addFinalField(Symbol field) {
    finalFields.add(field);
    unassigned.add(field);
  }

  public void assigned(Symbol field) {
    unassigned.remove(field);
  }

  /** The final fields that this code has not yet been seen to assign. */
  public Set<Symbol> unassigned() {
    return unassigned;
  }

  /** Whether a refinement inside the type names a final field that has no value yet. */
  public boolean awaits(RefinedType type) {
    List<Term> conditions = new ArrayList<>();
    type.parts().forEach(part -> Mentions.addConditions(part, conditions));
    return !Collections.disjoint(Mentions.symbols(conditions), unassigned);
  }

  /** Adds a step to each exit. A step may add further ones. */
  public void atEnd(Consumer<TreeSite> step) {
    deferred.add(step);
  }

  public void finish(TreeSite exit) {
    for (int i = 0; i < deferred.size(); i++) {
      deferred.get(i).accept(exit);
    }
  }
}
