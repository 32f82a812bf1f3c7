package dev.assay.lower.call;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * What is known of the contents of a container that a pipeline has made. A type cannot speak of
 * mutable state, so such a fact becomes "unless something has been written since", which lasts.
 */
record CollectedContents(Invocation call, PipelineFacts pipeline) {
  /** True of a token until the next write to anything that has escaped. */
  private static final Symbol UNWRITTEN =
      Symbol.of(
          "(unwritten)", "", Domain.BOOLEAN, Symbol.Notation.STATIC_METHOD, Symbol.Storage.DERIVED);

  /** Facts that hold now, in a form that holds for ever. */
  static List<Refinement> untilWritten(Body body, List<Refinement> facts) {
    if (facts.isEmpty()) {
      return facts;
    }
    Term isUnwritten = Terms.apply(UNWRITTEN, body.code.choose(Domain.REFERENCE));
    body.code.assume(isUnwritten);
    return facts.stream()
        .map(
            each ->
                Inferred.of(
                    each.subject().domain(), value -> Terms.implies(isUnwritten, each.of(value))))
        .toList();
  }

  /** A refinement that was written on a source does not bind a new container of its elements. */
  static List<Refinement> unbinding(List<Refinement> facts) {
    return facts.stream().map(each -> Inferred.of(each.subject().domain(), each::of)).toList();
  }

  /** The result of {@code collect}. */
  Value fill(Value result, CollectorResults.Made made) {
    Body body = call.body;
    body.code.assume(made.facts().holdOf(result.term()));
    List<RefinedType> plain = Shapes.parts(Shapes.plain(result.java()));
    if (result.type().hasRefinedParts() || plain.size() != made.contents().size()) {
      return result;
    }
    List<RefinedType> parts = new ArrayList<>();
    List<List<Refinement>> forViews = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      ElementFacts held = made.contents().get(i);
      RefinedType lasting = Shapes.upper(plain.get(i)).withRefinements(unbinding(held.lasting()));
      parts.add(Shapes.adding(lasting, untilWritten(body, held.current())));
      forViews.add(untilWritten(body, held.all()));
    }
    call.services.pipelines().collected.put(call.site.tree(), forViews);
    return typed(result, parts);
  }

  /**
   * A view such as {@code entrySet()} could be written through, so its base's type says nothing
   * inferred. What holds until the next write is still true of it.
   */
  Value view(Value result) {
    List<List<Refinement>> contents = contentsOfReceiver();
    List<? extends TypeMirror> declared =
        contents.isEmpty() ? List.of() : RefinedType.partsOf(call.method.getReturnType());
    List<RefinedType> own = declared.size() == 1 ? Shapes.parts(result.type()) : List.of();
    if (own.size() != 1 || result.type().hasRefinedParts()) {
      return result;
    }
    TypeMirror element = declared.get(0);
    List<Refinement> known = new ArrayList<>(at(element, contents));
    List<Optional<ExecutableElement>> observers = pipeline.stubs().components(element);
    List<? extends TypeMirror> arguments = RefinedType.partsOf(element);
    for (int i = 0; i < observers.size() && i < arguments.size(); i++) {
      for (Refinement each : at(arguments.get(i), contents)) {
        observers.get(i).ifPresent(observer -> known.add(through(observer, each)));
      }
    }
    return typed(result, List.of(Shapes.upper(own.get(0)).withRefinements(known)));
  }

  private List<List<Refinement>> contentsOfReceiver() {
    PipelineTable table = call.services.pipelines();
    if (table.collected.isEmpty()
        || call.receiver == null
        || !call.isJdk
        || !PipelineTable.isWritten(call)
        || !call.isViewOf(call.receiver, DeclaredEffects.RECEIVER)) {
      return List.of();
    }
    Optional<Tree> source =
        new CallOperand(call.site.path(), DeclaredEffects.RECEIVER)
            .expression()
            .map(path -> pipeline.initialiser(path.getLeaf()).orElse(path))
            .map(TreePath::getLeaf);
    return source
        .map(table.collected::get)
        .filter(contents -> contents.size() == call.owner.getTypeParameters().size())
        .orElse(List.of());
  }

  private List<Refinement> at(TypeMirror variable, List<List<Refinement>> contents) {
    int index = call.owner.getTypeParameters().indexOf(TypeVariables.declaration(variable));
    return index < 0 ? List.of() : contents.get(index);
  }

  private Refinement through(ExecutableElement observer, Refinement fact) {
    return Inferred.of(
        Domain.REFERENCE, holder -> fact.of(call.body.vocabulary.call(observer, List.of(holder))));
  }

  private static Value typed(Value container, List<RefinedType> parts) {
    RefinedType type = new RefinedType(container.java(), List.of(), parts);
    return type.hasRefinedParts()
        ? Value.of(container.term(), container.java(), type, 1)
        : container;
  }
}
