package dev.assay.summary.graph;

import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/**
 * The transfers of total methods, as class files hold them. Each is one line: its kind, the
 * receiver's class, the method's class, its name and parameter types, and then the operands. An
 * operand is {@code =i} for the caller's operand {@code i}, {@code <i} for a smaller value, or
 * {@code ?}.
 */
record StoredTransfers(JavaProgram java, Contracts contracts, InferredTotality inferred) {
  /** The element of {@code Resolved} for a method's own body. */
  static final String CALLS = "calls";

  /** The element for the overrides and lambdas that were compiled along with it. */
  static final String OVERRIDES = "overrideCalls";

  private static final int FIRST_OPERAND = 4;
  private static final Pattern KNOWN_OPERAND = Pattern.compile("[=<][0-9]{1,3}");

  /** Whether a method is total by the word of a class file. */
  boolean appliesTo(ExecutableElement method) {
    return !Platform.isJdk(method)
        && !java.sources().hasSource(method)
        && (contracts.bodySignature(method).isTotal() || inferred.isInClassFile(method))
        && !Members.isEnumHelper(method, "values");
  }

  /** Empty if the class file does not say, or names what is no longer there. */
  Optional<List<Transfer>> read(ExecutableElement method, boolean ofOverrides) {
    return contracts
        .stored(method, ofOverrides ? OVERRIDES : CALLS)
        .or(() -> inferred.calls(method).map(own -> ofOverrides ? List.of() : own))
        .flatMap(
            lines -> {
              List<Transfer> all =
                  lines.stream().flatMap(line -> parse(line, method).stream()).toList();
              return all.size() == lines.size() ? Optional.of(all) : Optional.empty();
            });
  }

  static boolean canName(TypeElement type) {
    return !Nodes.isArrayClass(type)
        && type.getNestingKind() != NestingKind.LOCAL
        && type.getNestingKind() != NestingKind.ANONYMOUS
        && Nodes.outerClass(type).map(StoredTransfers::canName).orElse(true);
  }

  String write(Transfer transfer) {
    TypeElement owner = Nodes.owner(transfer.method());
    TypeElement receiver =
        java.types().ancestors(transfer.receiver()).stream()
            .filter(StoredTransfers::canName)
            .filter(
                each -> each.equals(transfer.receiver()) || java.types().isSubclass(each, owner))
            .findFirst()
            .orElse(java.types().platform("java.lang.Object"));
    StringJoiner line = new StringJoiner(" ");
    line.add(transfer.kind().name())
        .add(receiver.getQualifiedName())
        .add(owner.getQualifiedName())
        .add(descriptor(transfer.method()));
    transfer
        .operands()
        .forEach(
            each ->
                line.add(each.isKnown() ? (each.isSmaller() ? "<" : "=") + each.operand() : "?"));
    return line.toString();
  }

  private String descriptor(ExecutableElement method) {
    return method.getParameters().stream()
        .map(each -> typeName(java.types().erasure(each.asType())))
        .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
  }

  private String typeName(TypeMirror type) {
    return type instanceof ArrayType array
        ? typeName(array.getComponentType()) + "[]"
        : type.getKind().isPrimitive()
            ? type.getKind().name().toLowerCase(Locale.ROOT)
            : java.types().erasedName(type);
  }

  private Optional<Transfer> parse(String line, Element from) {
    List<String> words = List.of(line.split(" ", -1));
    if (words.size() < FIRST_OPERAND) {
      return Optional.empty();
    }
    Optional<Transfer.Kind> kind =
        Stream.of(Transfer.Kind.values())
            .filter(each -> each.name().equals(words.get(0)))
            .findFirst();
    Optional<TypeElement> receiver = contracts.findClass(words.get(1), from);
    Optional<ExecutableElement> method =
        contracts.findClass(words.get(2), from).stream()
            .flatMap(owner -> owner.getEnclosedElements().stream())
            .filter(ExecutableElement.class::isInstance)
            .map(ExecutableElement.class::cast)
            .filter(each -> descriptor(each).equals(words.get(3)))
            .findFirst();
    List<Passed> operands =
        words.stream()
            .skip(FIRST_OPERAND)
            .map(
                word ->
                    KNOWN_OPERAND.matcher(word).matches()
                        ? new Passed(Integer.parseInt(word.substring(1)), word.startsWith("<"))
                        : Passed.UNKNOWN)
            .toList();
    return kind.isPresent() && receiver.isPresent() && method.isPresent()
        ? Optional.of(new Transfer(kind.get(), method.get(), receiver.get(), operands))
        : Optional.empty();
  }
}
