package dev.assay.lower.call;

import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IndexedValues;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.NewArrays;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The methods that the language itself gives to arrays and enums. */
record BuiltInCalls(Body body, Invocation call) {

  /** The call's value, or null if it is an ordinary call. */
  @Nullable Value lower() {
    if (!call.arguments.isEmpty()) {
      return null;
    }
    Value receiver = call.receiver;
    return switch (call.method.getSimpleName().toString()) {
      case "clone" ->
          receiver != null && receiver.java().getKind() == TypeKind.ARRAY ? copy(receiver) : null;
      case "ordinal" -> receiver != null ? ordinal(receiver) : null;
      case "values" -> receiver == null ? constants() : null;
      default -> null;
    };
  }

  private Value copy(Value array) {
    body.code.dereference(array.term());
    Term copy = new NewArrays(body).allocate(Terms.arrayLength(array.term()), call.site);
    IndexedValues original = IndexedValues.of(body, array.term(), array.java()).orElseThrow();
    body.code.assume(original.areAlsoIn(IndexedValues.of(body, copy, array.java()).orElseThrow()));
    return Value.of(copy, array.java(), array.type(), Math.max(1, array.readOnlyDepth()));
  }

  private @Nullable Value ordinal(Value constant) {
    List<Term> all = body.typeTests.typeFacts().constants(constant.java());
    if (all.isEmpty()) {
      return null;
    }
    body.code.dereference(constant.term());
    Term ordinal = body.code.choose(Domain.INT, call.site);
    body.code.assume(Terms.isIndex(ordinal, Terms.of(all.size())));
    for (int i = 0; i < all.size(); i++) {
      body.code.assume(
          Terms.same(Terms.same(constant.term(), all.get(i)), Terms.same(ordinal, Terms.of(i))));
    }
    return Value.of(ordinal, call.resultType);
  }

  private @Nullable Value constants() {
    TypeElement type = call.owner;
    if (type.getKind() != ElementKind.ENUM) {
      return null;
    }
    Term count = Terms.of(body.typeTests.typeFacts().constants(type.asType()).size());
    return Value.of(new NewArrays(body).allocate(count, call.site), call.resultType);
  }
}
