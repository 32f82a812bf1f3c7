package dev.assay.runtime;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Operators;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import com.sun.tools.javac.util.Names;
import dev.assay.java.JavaProgram;
import dev.assay.logic.Domain;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Makes trees that have their types and symbols already, for javac has finished attributing. */
final class TypedTrees {
  final TreeMaker make;
  final Symtab symbols;
  final Types types;
  final Names names;
  private final JavaProgram java;
  private final Operators operators;

  TypedTrees(Context javac, JavaProgram java) {
    this.make = TreeMaker.instance(javac).forToplevel(null);
    this.symbols = Symtab.instance(javac);
    this.types = Types.instance(javac);
    this.names = Names.instance(javac);
    this.operators = Operators.instance(javac);
    this.java = java;
  }

  static <T> com.sun.tools.javac.util.List<T> list(List<T> items) {
    return com.sun.tools.javac.util.List.from(items);
  }

  /** The erased type of a primitive or a class of {@code java.base}. */
  Type type(Class<?> type) {
    return type.isPrimitive()
        ? primitive(Domain.valueOf(type.getName().toUpperCase(Locale.ROOT)))
        : erasure(java.types().platform(type.getCanonicalName()).asType());
  }

  Type primitive(Domain domain) {
    return switch (domain) {
      case BOOLEAN -> symbols.booleanType;
      case BYTE -> symbols.byteType;
      case SHORT -> symbols.shortType;
      case CHAR -> symbols.charType;
      case INT -> symbols.intType;
      case LONG -> symbols.longType;
      case FLOAT -> symbols.floatType;
      case DOUBLE -> symbols.doubleType;
      default -> throw new IllegalArgumentException(domain + " is no primitive type");
    };
  }

  Type erasure(TypeMirror type) {
    return types.erasure((Type) type).baseType().stripMetadata();
  }

  boolean isA(JCExpression value, Class<?> type) {
    return types.isSubtype(value.type, type(type));
  }

  JCExpression literal(Object value) {
    return make.Literal(value);
  }

  JCExpression nullValue() {
    return make.Literal(TypeTag.BOT, null).setType(symbols.botType);
  }

  JCExpression defaultValue(Type type) {
    if (!type.isPrimitive()) {
      return nullValue();
    }
    return type.hasTag(TypeTag.BOOLEAN) ? literal(false) : cast(literal(0), type);
  }

  JCExpression read(VarSymbol variable) {
    return make.Ident(variable).setType(erasure(variable.type));
  }

  JCExpression cast(JCExpression value, Class<?> type) {
    return cast(value, type(type));
  }

  JCExpression cast(JCExpression value, Type type) {
    return types.isSameType(value.type, type) ? value : make.TypeCast(type, value);
  }

  JCExpression isInstance(JCExpression value, Type type) {
    return make.TypeTest(value, make.Type(type)).setType(symbols.booleanType);
  }

  JCExpression element(JCExpression array, JCExpression index) {
    return make.Indexed(array, index).setType(types.elemtype(array.type));
  }

  JCExpression not(JCExpression condition) {
    return unary(Tag.NOT, condition);
  }

  JCExpression unary(Tag tag, JCExpression operand) {
    JCUnary tree = make.Unary(tag, operand);
    tree.operator = operator("resolveUnary", tree, operand);
    return tree.setType(tree.operator.type.getReturnType());
  }

  JCExpression binary(Tag tag, JCExpression left, JCExpression right) {
    JCBinary tree = make.Binary(tag, left, right);
    tree.operator = operator("resolveBinary", tree, left, right);
    return tree.setType(tree.operator.type.getReturnType());
  }

  /** javac keeps the resolution of operators to its own package. */
  private OperatorSymbol operator(String resolver, JCTree tree, JCExpression... operands) {
    List<Class<?>> parameters = new ArrayList<>(List.of(DiagnosticPosition.class, Tag.class));
    List<Object> arguments = new ArrayList<>(List.of(tree, tree.getTag()));
    for (JCExpression operand : operands) {
      parameters.add(Type.class);
      arguments.add(operand.type.isPrimitive() ? operand.type.baseType() : symbols.objectType);
    }
    try {
      Method method =
          Operators.class.getDeclaredMethod(resolver, parameters.toArray(Class<?>[]::new));
      method.setAccessible(true);
      return (OperatorSymbol) method.invoke(operators, arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of javac is not supported", e);
    }
  }

  JCExpression select(JCExpression target, Symbol member) {
    JCFieldAccess tree = make.Select(target, member.name);
    tree.sym = member;
    return tree.setType(member.erasure(types));
  }

  JCExpression call(JCExpression target, MethodSymbol method, List<JCExpression> arguments) {
    return make.App(select(target, method), list(arguments));
  }

  /** A call of an instance method of the JDK. */
  JCExpression call(JCExpression receiver, String name, JCExpression... arguments) {
    return call(receiver, overload(receiver.type, name, arguments), List.of(arguments));
  }

  /** A call of a static method of the JDK. */
  JCExpression call(Class<?> owner, String name, JCExpression... arguments) {
    return call(make.Type(type(owner)), name, arguments);
  }

  JCExpression create(Class<?> type, JCExpression... arguments) {
    JCNewClass tree =
        make.NewClass(null, list(List.of()), make.Type(type(type)), list(List.of(arguments)), null);
    tree.constructor = overload(type(type), "<init>", arguments);
    tree.constructorType = tree.constructor.type;
    return tree.setType(type(type));
  }

  private MethodSymbol overload(Type owner, String name, JCExpression... arguments) {
    for (Element member : java.members().named((TypeElement) owner.tsym, name)) {
      if (member instanceof MethodSymbol method && takes(method, arguments)) {
        return method;
      }
    }
    throw new IllegalStateException(owner + " has no " + name + " for " + List.of(arguments));
  }

  private boolean takes(MethodSymbol method, JCExpression... arguments) {
    List<Type> parameters = method.erasure(types).getParameterTypes();
    boolean takes = parameters.size() == arguments.length && (method.flags() & Flags.PUBLIC) != 0;
    for (int i = 0; takes && i < arguments.length; i++) {
      Type given = arguments[i].type;
      takes =
          given.isPrimitive()
              ? parameters.get(i).hasTag(given.getTag())
              : types.isSubtype(given, parameters.get(i));
    }
    return takes;
  }
}
