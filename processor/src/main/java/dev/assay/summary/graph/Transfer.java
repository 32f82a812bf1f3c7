package dev.assay.summary.graph;

import dev.assay.java.Dispatch;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * One way in which control passes on, before it is known to which bodies.
 *
 * @param receiver a class that the receiver is an instance of
 * @param operands those that are left out are unknown
 */
record Transfer(Kind kind, ExecutableElement method, TypeElement receiver, List<Passed> operands) {
  enum Kind {
    /** A call of this very method. */
    EXACT,
    /** A call of the method or of any implementation of it. */
    VIRTUAL,
    /** The method is library code, and may call any library method of operand 0. */
    HANDED
  }

  static Transfer virtual(ExecutableElement method, TypeElement receiver, List<Passed> operands) {
    return new Transfer(
        Dispatch.isOverridable(method) ? Kind.VIRTUAL : Kind.EXACT, method, receiver, operands);
  }

  /** The same transfer for the caller's caller, which passed these operands. */
  Transfer through(List<Passed> outer) {
    return new Transfer(
        kind, method, receiver, operands.stream().map(each -> each.through(outer)).toList());
  }
}
