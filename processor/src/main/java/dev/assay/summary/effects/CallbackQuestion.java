package dev.assay.summary.effects;

import dev.assay.summary.model.Action;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Which overrides the library may run on a value. {@link Callees} answers that for the classes in
 * sight. A class file holds the question, for its users have classes of their own.
 *
 * @param isFar whether only the fields that the overrides assign count
 */
record CallbackQuestion(Subject subject, Choice choice, boolean isFar, boolean isReadOnly)
    implements Action.CallBack {
  /**
   * What is known of the value.
   *
   * @param arguments the classes of its type arguments, with {@code Object} for any other type
   * @param made the only classes that it can have, if those are known
   * @param generic the class whose type variable is the value's type
   * @param wrapper the class that holds the value in a field and makes the call
   */
  record Subject(
      TypeElement type,
      List<TypeElement> arguments,
      List<TypeElement> made,
      @Nullable TypeElement generic,
      @Nullable TypeElement wrapper) {}

  /** The methods that are run on an instance of a class. */
  sealed interface Choice {
    default List<ExecutableElement> in(TypeElement type, Overrides overrides) {
      if (this instanceof RunBy call) {
        return overrides.runBy(call.method, type, call.isExact);
      } else if (this instanceof UsedAs use) {
        return overrides.used(type, use.known, use.mayChange);
      }
      return overrides.named(type, ((Named) this).names);
    }
  }

  /** What a call of a library method runs. */
  record RunBy(ExecutableElement method, boolean isExact) implements Choice {}

  /** What library code that knows the value by a type may call. */
  record UsedAs(TypeElement known, boolean mayChange) implements Choice {}

  /** The methods that a stub names. */
  record Named(List<String> names) implements Choice {}

  @Override
  public CallbackQuestion readOnly() {
    return new CallbackQuestion(subject, choice, isFar, true);
  }

  CallbackQuestion far() {
    return new CallbackQuestion(subject, choice, true, isReadOnly);
  }
}
