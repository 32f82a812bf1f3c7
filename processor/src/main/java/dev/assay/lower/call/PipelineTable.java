package dev.assay.lower.call;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.lower.body.IndexedValues;
import dev.assay.summary.model.Footprint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the stages and functions of a body's pipelines have shown so far, by their trees. */
public final class PipelineTable {
  /** The calls that hand elements on. Their operands are lowered before their functions. */
  final Map<Tree, Arguments> calls = new HashMap<>();

  final Map<Tree, FunctionFacts> functions = new HashMap<>();

  /** What holds of mutable state as a stage of a stream hands an element to the next. */
  final Map<Tree, List<Refinement>> handedOn = new HashMap<>();

  /** For a collected container, what holds at each type argument until something is written. */
  final Map<Tree, List<List<Refinement>>> collected = new HashMap<>();

  /** The values that a new stream gives, if they are all those of an array or the like. */
  final Map<Tree, IndexedValues> enumerated = new HashMap<>();

  final Map<Tree, Optional<Footprint>> runs = new HashMap<>();

  static boolean isWritten(Invocation call) {
    return call.site.tree() instanceof MethodInvocationTree tree
        && Nodes.method(tree).equals(call.method);
  }

  void begin(Invocation call, Arguments passed) {
    if (isWritten(call) && !call.flow().equals(ElementFlow.UNKNOWN)) {
      calls.put(call.site.tree(), passed);
    }
  }

  void learn(Tree function, FunctionFacts facts) {
    functions.put(function, facts);
  }
}
