package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.ValueClasses;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * JetBrains' and Spring's {@code @Contract}, such as {@code "false, _ -> fail"}, as postconditions.
 * They stand beside a method's signature, so that its body stays in sight of callers.
 */
public final class ContractAnnotation {
  private static final Set<String> NAMES =
      Set.of("org.jetbrains.annotations.Contract", "org.springframework.lang.Contract");

  private ContractAnnotation() {}

  /**
   * The clauses on a method and on those that it overrides. An abstract method, or an interface's
   * instance method, gives none, since a lambda or an inherited method may implement it unchecked.
   */
  public static List<Clause> of(Contracts contracts, ExecutableElement method) {
    List<Clause> clauses = new ArrayList<>();
    List<ExecutableElement> family = new ArrayList<>(List.of(method));
    family.addAll(contracts.overridden(method));
    for (ExecutableElement each : family) {
      if (!Nodes.isConstructor(each)
          && (Nodes.isStatic(each) || Nodes.owner(each).getKind().isClass())
          && !each.getModifiers().contains(Modifier.ABSTRACT)) {
        element(each, "value")
            .ifPresent(text -> clauses.addAll(parse(text.toString(), contracts.signature(method))));
      }
    }
    return clauses;
  }

  private static Optional<Object> element(ExecutableElement method, String name) {
    return method.getAnnotationMirrors().stream()
        .filter(mirror -> NAMES.contains(Nodes.className(mirror.getAnnotationType())))
        .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue())
        .findFirst();
  }

  /**
   * Whether a static method says {@code pure = true}, and takes no object that could run code of
   * the caller's.
   */
  static boolean writesNothing(ExecutableElement method) {
    return Nodes.isStatic(method)
        && element(method, "pure").filter(Boolean.TRUE::equals).isPresent()
        && method.getParameters().stream().allMatch(each -> ValueClasses.isScalar(each.asType()));
  }

  /** A clause applies where no earlier one does. Reading stops at one that is not understood. */
  private static List<Clause> parse(String text, Signature signature) {
    List<Clause> clauses = new ArrayList<>();
    Term isOpen = Terms.TRUE;
    for (String written : text.split(";", -1)) {
      String[] sides = written.replaceAll("\\s", "").split("->", -1);
      Term matches = sides.length == 2 ? arguments(sides[0], signature).orElse(null) : null;
      if (matches == null) {
        break;
      }
      Term promise = Terms.implies(Terms.and(isOpen, matches), outcome(sides[1], signature));
      if (!promise.equals(Terms.TRUE)) {
        clauses.add(new Clause(promise, written.strip()));
      }
      isOpen = Terms.and(isOpen, Terms.not(matches));
    }
    return clauses;
  }

  private static Optional<Term> arguments(String text, Signature signature) {
    String[] patterns = text.isEmpty() ? new String[0] : text.split(",", -1);
    if (patterns.length != signature.parameters().size()) {
      return Optional.empty();
    }
    List<Term> tests = new ArrayList<>();
    for (int i = 0; i < patterns.length; i++) {
      test(patterns[i], signature.parameters().get(i).variable()).ifPresent(tests::add);
    }
    return tests.size() == patterns.length ? Optional.of(Terms.and(tests)) : Optional.empty();
  }

  private static Optional<Term> test(String pattern, Term value) {
    if (pattern.equals("_")) {
      return Optional.of(Terms.TRUE);
    } else if (value.sort() == Sort.BOOLEAN && pattern.matches("true|false")) {
      return Optional.of(pattern.equals("true") ? value : Terms.not(value));
    } else if (value.sort() == Sort.REFERENCE && pattern.matches("!?null")) {
      return Optional.of(pattern.equals("null") ? Terms.isNull(value) : Terms.nonNull(value));
    }
    return Optional.empty();
  }

  /** Whether a result is null is other tools' work, so it is neither checked nor used. */
  private static Term outcome(String text, Signature signature) {
    Term result = signature.result().variable();
    if (text.equals("fail")) {
      return Terms.FALSE;
    } else if (result.sort() == Sort.BOOLEAN && text.matches("true|false")) {
      return test(text, result).orElseThrow();
    } else if (signature.method().getReturnType().getKind() == TypeKind.VOID) {
      return Terms.TRUE;
    }
    for (int i = 0; i < signature.parameters().size(); i++) {
      Term parameter = signature.parameters().get(i).variable();
      if (text.equals("param" + (i + 1)) && parameter.sort() == result.sort()) {
        return Terms.same(result, parameter);
      }
    }
    return Terms.TRUE;
  }
}
