package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.contract.read.Qual;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * The logic's symbols as Java: fields, elements, type tests, unboxing and calls of pure methods.
 * Terms have no static types, so a receiver is cast to what its member needs.
 */
record MemberReads(
    CheckMethod method,
    ExactArithmetic numbers,
    JavaProgram java,
    Contracts contracts,
    TypedTrees trees) {

  JCExpression constant(Literal object) {
    if (object.equals(Terms.NULL)) {
      return trees.nullValue();
    } else if (Terms.text(object) instanceof Literal text) {
      return trees.literal(text.value());
    }
    return field(
        (VarSymbol) contracts.vocabulary().enumConstant(object).orElseThrow(this::outOfReach),
        List.of());
  }

  JCExpression read(Application term, List<JCExpression> operands) {
    Symbol symbol = term.symbol();
    if (symbol.equals(Symbol.ARRAY_LENGTH)) {
      return length(operands.get(0));
    }
    return switch (symbol.notation()) {
      case TRANSPARENT -> content(term, operands.get(0));
      case TYPE_TEST -> typeTest(symbol, operands.get(0));
      case ELEMENT -> element(symbol.domain(), operands.get(0), operands.get(1));
      default -> {
        Element member = contracts.vocabulary().element(symbol).orElseThrow(this::outOfReach);
        if (member instanceof MethodSymbol called) {
          yield call(called, operands);
        } else if (member instanceof VarSymbol field) {
          yield field(field, operands);
        }
        throw new Untestable(Untestable.Reason.GHOST);
      }
    };
  }

  JCExpression length(JCExpression array) {
    return array.type.hasTag(TypeTag.ARRAY)
        ? trees.select(array, trees.symbols.lengthVar)
        : trees.call(Array.class, "getLength", array);
  }

  private JCExpression typeTest(Symbol test, JCExpression value) {
    TypeMirror tested = contracts.vocabulary().testedType(test).orElseThrow(this::outOfReach);
    return trees.isInstance(value, nameable(trees.erasure(tested)));
  }

  private JCExpression element(Domain domain, JCExpression array, JCExpression index) {
    Type component =
        domain == Domain.REFERENCE ? trees.symbols.objectType : trees.primitive(domain);
    return trees.element(as(array, trees.types.makeArrayType(component)), numbers.toInt(index));
  }

  /** What an object holds, which null does not; or an object that holds a computed value. */
  private JCExpression content(Application term, JCExpression operand) {
    Domain domain = term.symbol().domain();
    return switch (domain) {
      case REFERENCE -> numbers.toBig(operand);
      case TEXT -> nonNull(operand, String.class);
      case INTEGER -> nonNull(operand, BigInteger.class);
      case DECIMAL -> nonNull(operand, BigDecimal.class);
      default -> {
        Type primitive = trees.primitive(domain);
        Type box = trees.erasure(trees.types.boxedClass(primitive).type);
        yield trees.call(trees.cast(operand, box), primitive.tsym.name + "Value");
      }
    };
  }

  private JCExpression nonNull(JCExpression object, Class<?> type) {
    return trees.cast(trees.call(Objects.class, "requireNonNull", object), type);
  }

  /** A predicate's call of a getter is a read of its field, which may be private. */
  private JCExpression field(VarSymbol field, List<JCExpression> operands) {
    JCExpression target = target(field, operands);
    if (method.owner.canName(target.type, field)) {
      return trees.select(target, field);
    }
    for (TypeElement type : java.types().ancestors((TypeElement) target.type.tsym)) {
      for (ExecutableElement getter : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (returns(getter, field)
            && Nodes.isStatic(getter) == Nodes.isStatic(field)
            && method.owner.canName(target.type, nearest(target.type, (MethodSymbol) getter))) {
          return trees.call(target, nearest(target.type, (MethodSymbol) getter), List.of());
        }
      }
    }
    throw outOfReach();
  }

  private boolean returns(ExecutableElement getter, VariableElement field) {
    return contracts.getters().returnedBy(getter).filter(field::equals).isPresent();
  }

  private JCExpression call(MethodSymbol called, List<JCExpression> operands) {
    operands.forEach(operand -> refuseStream(operand.type));
    if (leadsBack(called)) {
      throw new Untestable(Untestable.Reason.RECURSION);
    }
    JCExpression target = target(called, operands);
    MethodSymbol member = nearest(target.type, called);
    if (!method.owner.canName(target.type, member)) {
      throw outOfReach();
    }
    List<Type> parameters = member.erasure(trees.types).getParameterTypes();
    List<JCExpression> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.add(
          passed(operands.get(operands.size() - parameters.size() + i), parameters.get(i)));
    }
    return trees.call(target, member, arguments);
  }

  private JCExpression passed(JCExpression argument, Type parameter) {
    if (!parameter.isIntegral()) {
      return parameter.isPrimitive() ? trees.cast(argument, parameter) : as(argument, parameter);
    }
    return parameter.hasTag(TypeTag.LONG)
        ? numbers.toLong(argument)
        : trees.cast(numbers.toInt(argument), parameter);
  }

  /** The receiver of a member, or the class of a static one. */
  private JCExpression target(Element member, List<JCExpression> operands) {
    Type owner = trees.erasure(Nodes.owner(member).asType());
    if (Nodes.isStatic(member)) {
      return trees.make.Type(nameable(owner));
    }
    JCExpression receiver = operands.get(0);
    return receiver.type.hasTag(TypeTag.CLASS) && method.owner.canName(receiver.type)
        ? as(receiver, owner)
        : trees.cast(receiver, nameable(owner));
  }

  private JCExpression as(JCExpression value, Type type) {
    refuseStream(type);
    return !value.type.hasTag(TypeTag.BOT) && trees.types.isSubtype(value.type, type)
        ? value
        : trees.cast(value, nameable(type));
  }

  /** A symbol is named for the highest method of its family, which may be the least visible. */
  private MethodSymbol nearest(Type site, MethodSymbol root) {
    return ElementFilter.methodsIn(
            java.members().named((TypeElement) site.tsym, root.name.toString()))
        .stream()
        .filter(each -> java.members().withOverridden(each).anyMatch(root::equals))
        .map(MethodSymbol.class::cast)
        .findFirst()
        .orElse(root);
  }

  /** Even a pure method of a stream uses it up. */
  private void refuseStream(Type type) {
    if (type.hasTag(TypeTag.CLASS)
        && contracts.inheritsMarker((TypeElement) type.tsym, Qual.DEFERRED)) {
      throw new Untestable(Untestable.Reason.STREAM);
    }
  }

  /** Whether the checks of a method, or of those that they call, call the one being checked. */
  private boolean leadsBack(ExecutableElement called) {
    Set<ExecutableElement> reached = Traversal.reachable(List.of(called), this::calledByChecks);
    return java.members().withOverridden(method.entry.method()).anyMatch(reached::contains);
  }

  private List<ExecutableElement> calledByChecks(ExecutableElement checked) {
    Signature signature = contracts.bodySignature(checked);
    List<Term> conditions = new ArrayList<>();
    signature.requires().forEach(guard -> conditions.add(guard.condition()));
    for (Signature.Slot slot : signature.parameters()) {
      ParameterChecks.refinementsIn(slot.type()).forEach(each -> conditions.add(each.condition()));
    }
    return ElementFilter.methodsIn(
        Traversal.subterms(conditions).stream()
            .filter(Application.class::isInstance)
            .flatMap(call -> contracts.vocabulary().element(((Application) call).symbol()).stream())
            .toList());
  }

  private Type nameable(Type type) {
    if (!method.owner.canName(type)) {
      throw outOfReach();
    }
    return type;
  }

  private Untestable outOfReach() {
    return new Untestable(Untestable.Reason.OUT_OF_REACH);
  }
}
