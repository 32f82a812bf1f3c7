package dev.assay.contract.check;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The running classes and methods behind javac's elements. */
final class Reflection {
  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "boolean",
          boolean.class,
          "byte",
          byte.class,
          "short",
          short.class,
          "char",
          char.class,
          "int",
          int.class,
          "long",
          long.class,
          "float",
          float.class,
          "double",
          double.class);

  private final ProcessingEnvironment environment;
  private final ClassLoader loader;
  private final IdentityHashMap<TypeMirror, Class<?>> classes = new IdentityHashMap<>();
  private final Map<ExecutableElement, List<Class<?>>> parameters = new HashMap<>();

  Reflection(ProcessingEnvironment environment) {
    this(environment, Reflection.class.getClassLoader());
  }

  Reflection(ProcessingEnvironment environment, ClassLoader loader) {
    this.environment = environment;
    this.loader = loader;
  }

  Class<?> classOf(TypeMirror type) {
    Class<?> known = classes.get(type);
    if (known == null) {
      known = load(type);
      classes.put(type, known);
    }
    return known;
  }

  private Class<?> load(TypeMirror type) {
    TypeMirror erased = environment.getTypeUtils().erasure(type);
    if (erased instanceof ArrayType array) {
      return classOf(array.getComponentType()).arrayType();
    } else if (erased instanceof DeclaredType declared) {
      try {
        return Class.forName(
            environment
                .getElementUtils()
                .getBinaryName((TypeElement) declared.asElement())
                .toString(),
            true,
            loader);
      } catch (ClassNotFoundException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    return PRIMITIVES.getOrDefault(erased.toString(), void.class);
  }

  List<Class<?>> parameters(ExecutableElement method) {
    return parameters.computeIfAbsent(
        method,
        key ->
            key.getParameters().stream()
                .<Class<?>>map(parameter -> classOf(parameter.asType()))
                .toList());
  }

  /** Calls a method or a constructor; what it throws arrives in an InvocationTargetException. */
  @Nullable Object call(ExecutableElement method, @Nullable Object receiver, List<?> arguments)
      throws ReflectiveOperationException {
    Class<?> owner = classOf(method.getEnclosingElement().asType());
    Class<?>[] types = parameters(method).toArray(new Class<?>[0]);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return owner.getConstructor(types).newInstance(arguments.toArray());
    }
    // A package-private class's methods are reached through its public subclass.
    Class<?> visible =
        receiver == null || Modifier.isPublic(owner.getModifiers()) ? owner : receiver.getClass();
    return visible
        .getMethod(method.getSimpleName().toString(), types)
        .invoke(receiver, arguments.toArray());
  }
}
