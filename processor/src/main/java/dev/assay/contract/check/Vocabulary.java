package dev.assay.contract.check;

import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Qual;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.java.DisplayNames;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.ValueClasses;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Symbol.Notation;
import dev.assay.logic.Symbol.Storage;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Java's entities as symbols and terms. Contracts and bodies share it, so a field or method has the
 * same symbol in both.
 */
public final class Vocabulary {
  /** The receiver in all contracts. */
  public static final Variable THIS = new Variable("this", Domain.REFERENCE);

  private static final String OUTER = "#outer";

  private final DeclarationContext program;
  private final OverrideFamilies families;
  private final SharedState sharing;
  private final EffectivelyFinalFields finalFields;
  private final SummaryStore summaries;
  private final Intrinsics intrinsics;
  private final Map<Element, Symbol> members = new HashMap<>();
  private final Map<String, Element> elements = new HashMap<>();
  private final Map<VariableElement, Variable> locals = new HashMap<>();
  private final Map<Variable, VariableElement> localElements = new HashMap<>();
  private final Map<Literal, VariableElement> enumConstants = new HashMap<>();
  private final Map<Symbol, TypeMirror> testedTypes = new HashMap<>();

  Vocabulary(
      DeclarationContext program,
      OverrideFamilies families,
      SharedState sharing,
      EffectivelyFinalFields finalFields,
      SummaryStore summaries) {
    this.finalFields = finalFields;
    this.program = program;
    this.summaries = summaries;
    this.sharing = sharing;
    this.families = families;
    this.intrinsics = new Intrinsics(program, this);
  }

  /** A primitive type's domain; {@code REFERENCE} for any other type, and for void. */
  public Domain domain(TypeMirror type) {
    return domain(type.getKind());
  }

  private static Domain domain(TypeKind kind) {
    return kind.isPrimitive() ? Domain.valueOf(kind.name()) : Domain.REFERENCE;
  }

  /** The domain of the value in a box or a big number, which {@link Symbol#value} reads. */
  public Optional<Domain> valueDomain(TypeMirror type) {
    String name = program.types().erasedName(type);
    return switch (name) {
      case "java.math.BigInteger" -> Optional.of(Domain.INTEGER);
      case "java.math.BigDecimal" -> Optional.of(Domain.DECIMAL);
      default -> ValueClasses.unboxed(name).map(kind -> domain(kind));
    };
  }

  /** The one variable of a local or a parameter. */
  public Variable local(VariableElement element) {
    Variable variable =
        locals.computeIfAbsent(element, key -> new Variable(name(key), domain(key.asType())));
    localElements.putIfAbsent(variable, element);
    return variable;
  }

  /** A field's symbol. That of a static field takes no argument. */
  public Symbol field(VariableElement field) {
    Symbol symbol = members.get(field);
    if (symbol != null) {
      return symbol;
    } else if (field.getSimpleName().contentEquals("length")
        && Nodes.isArrayClass(Nodes.owner(field))) {
      return Symbol.ARRAY_LENGTH;
    }
    Storage storage =
        field.getModifiers().contains(Modifier.VOLATILE)
            ? Storage.VOLATILE
            : finalFields.isFinal(field) ? Storage.FINAL_FIELD : Storage.FIELD;
    Notation notation = Nodes.isStatic(field) ? Notation.STATIC_FIELD : Notation.FIELD;
    symbol =
        remember(
            Symbol.of(key(field), shownName(field), domain(field.asType()), notation, storage),
            field);
    members.put(field, symbol);
    return symbol;
  }

  /** A field's value: a literal for a constant or an enum constant. */
  public Term read(VariableElement field, @Nullable Term receiver) {
    Object constant = field.getConstantValue();
    if (constant != null) {
      return Terms.constant(constant);
    } else if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      Literal object = Terms.object(key(field), field.getSimpleName().toString());
      enumConstants.put(object, field);
      return object;
    }
    return Nodes.isStatic(field)
        ? Terms.apply(field(field))
        : Terms.apply(field(field), Objects.requireNonNull(receiver));
  }

  /** The one object that stands for a type at run time. */
  public Term classLiteral(TypeMirror type) {
    TypeMirror erased = program.types().erasure(type);
    return Terms.object("class " + descriptor(erased), DisplayNames.raw(erased) + ".class");
  }

  /** The instance that directly encloses an instance of an inner class. */
  public Term outer(TypeElement inner, Term instance) {
    String name = Nodes.owner(inner).getSimpleName() + ".this";
    return Terms.apply(
        Symbol.of(
            JavaTypes.binaryName(inner) + OUTER,
            name,
            Domain.REFERENCE,
            Notation.FIELD,
            Storage.NONE),
        instance);
  }

  /** The test for a type's erasure. It is false of null. */
  public Symbol typeTest(TypeMirror type) {
    TypeMirror erased = program.types().erasure(program.types().upperBound(type));
    Symbol symbol =
        Symbol.of(
            "instanceof " + descriptor(erased),
            DisplayNames.raw(erased),
            Domain.BOOLEAN,
            Notation.TYPE_TEST,
            Storage.NONE);
    testedTypes.put(symbol, erased);
    return erased instanceof DeclaredType declared
        ? remember(symbol, declared.asElement())
        : symbol;
  }

  /** The result of a pure method: an intrinsic, or else the one symbol of its override family. */
  public Term call(ExecutableElement method, List<Term> receiverThenArguments) {
    return intrinsic(method, receiverThenArguments)
        .orElseGet(() -> Terms.apply(method(method), receiverThenArguments));
  }

  /**
   * The result of a getter, or of a JDK method that is an operator of the logic. It has the sort of
   * the method's return type, so arithmetic that returns a {@code BigInteger} is left to stubs.
   */
  public Optional<Term> intrinsic(ExecutableElement method, List<Term> receiverThenArguments) {
    return intrinsic(
        method, receiverThenArguments, index -> isString(receiverThenArguments.get(index)));
  }

  /** As the other form, and more exact for being told which operands have the type String. */
  public Optional<Term> intrinsic(
      ExecutableElement method, List<Term> receiverThenArguments, IntPredicate isString) {
    Optional<VariableElement> field = families.accessors().field(method);
    if (field.isPresent()) {
      return Optional.of(
          read(field.get(), receiverThenArguments.isEmpty() ? null : receiverThenArguments.get(0)));
    }
    return method.getReturnType().getKind().isPrimitive()
        ? intrinsics.result(method, receiverThenArguments, isString)
        : Optional.empty();
  }

  /** The field or method behind a symbol, or the class of a type test or a ghost. */
  public Optional<Element> element(Symbol symbol) {
    return Optional.ofNullable(elements.get(symbol.key()));
  }

  /** The enum constant that a literal stands for. */
  public Optional<VariableElement> enumConstant(Literal object) {
    return Optional.ofNullable(enumConstants.get(object));
  }

  /** The erased class or array type of a type test. */
  public Optional<TypeMirror> testedType(Symbol test) {
    return Optional.ofNullable(testedTypes.get(test));
  }

  /** Whether a symbol gives an {@link #outer} instance. */
  public static boolean isOuter(Symbol symbol) {
    return symbol.key().endsWith(OUTER);
  }

  Symbol method(ExecutableElement method) {
    Symbol symbol = members.get(method);
    if (symbol == null) {
      ExecutableElement root = families.root(method);
      symbol = root.equals(method) ? newMethod(method) : method(root);
      members.put(method, symbol);
    }
    return symbol;
  }

  Symbol ghost(TypeElement owner, String name, Domain domain) {
    return remember(
        Symbol.of(
                JavaTypes.binaryName(owner) + "#ghost " + name,
                name,
                domain,
                Notation.FIELD,
                Storage.GHOST)
            .in(sharing.group(owner).isData() ? sharing.group(owner) : StateGroup.DATA),
        owner);
  }

  private Symbol newMethod(ExecutableElement method) {
    String key =
        method.getParameters().stream()
            .map(parameter -> descriptor(program.types().erasure(parameter.asType())))
            .collect(Collectors.joining(",", key(method) + "(", ")"));
    Notation notation = Nodes.isStatic(method) ? Notation.STATIC_METHOD : Notation.METHOD;
    return remember(
        Symbol.of(key, shownName(method), resultDomain(method), notation, families.storage(method))
            .in(sharing.group(Nodes.owner(method))),
        method);
  }

  /** Sizes are so common that their range is in the symbol, where it needs no contract. */
  private Domain resultDomain(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    Domain domain = domain(method.getReturnType());
    boolean isCount =
        domain == Domain.INT
            && declaration.isStub()
            && declaration.notes(Qual.ENSURES).stream()
                .anyMatch(note -> note.text("value").equals("result >= 0"));
    return isCount ? Domain.LENGTH : domain;
  }

  private boolean isString(Term term) {
    Element source =
        term instanceof Application application
            ? elements.get(application.symbol().key())
            : localElements.get(term);
    if (source == null) {
      return term.sort() == Sort.TEXT
          || (term.sort() == Sort.REFERENCE && Terms.text(term) instanceof Literal);
    }
    TypeMirror type =
        source instanceof ExecutableElement method ? method.getReturnType() : source.asType();
    return program.types().erasedName(type).equals("java.lang.String");
  }

  /** A class file's parameter has the name that its contract uses. */
  private String name(VariableElement local) {
    ExecutableElement method =
        local.getKind() == ElementKind.PARAMETER ? Nodes.methodOf(local).orElse(null) : null;
    if (method != null && !program.sources().hasSource(method)) {
      List<String> names = program.declarations().of(method).parameterNames();
      int index = method.getParameters().indexOf(local);
      if (index < names.size()) {
        return names.get(index);
      }
    }
    return local.getSimpleName().toString();
  }

  private String shownName(Element member) {
    if (member.getSimpleName().toString().contains("$")
        && families.accessors().outlines().isStaged(member)) {
      // A generator's bookkeeping has no name that the user knows.
      return "";
    }
    boolean isQualified =
        Nodes.isStatic(member) && !program.sources().hasSource(member) && !summaries.knows(member);
    return (isQualified ? Nodes.owner(member).getSimpleName() + "." : "") + member.getSimpleName();
  }

  Symbol remember(Symbol symbol, Element element) {
    elements.put(symbol.key(), element);
    return symbol;
  }

  private String key(Element member) {
    return JavaTypes.binaryName(Nodes.owner(member)) + "." + member.getSimpleName();
  }

  private String descriptor(TypeMirror erased) {
    if (erased instanceof ArrayType array) {
      return descriptor(array.getComponentType()) + "[]";
    }
    return erased instanceof DeclaredType declared
        ? JavaTypes.binaryName((TypeElement) declared.asElement())
        : DisplayNames.raw(erased);
  }

  /**
   * Whether a symbol stands for a member of the JDK, or for a family of methods that begins there.
   */
  public boolean isJdk(Symbol symbol) {
    return element(symbol).filter(Platform::isJdk).isPresent();
  }
}
