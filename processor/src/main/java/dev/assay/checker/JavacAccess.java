package dev.assay.checker;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens javac's internal packages to Assay and the Checker Framework, so that users pass no JVM
 * flags. Nothing is done when the flags were given.
 */
public final class JavacAccess {

  private static final List<String> PACKAGES =
      Stream.of("api code comp file jvm main model parser processing tree util".split(" "))
          .map(name -> "com.sun.tools.javac." + name)
          .toList();

  private JavacAccess() {}

  /** Opens the packages that are still closed, and says whether all are open now. */
  public static boolean open() {
    Optional<Module> javac = ModuleLayer.boot().findModule("jdk.compiler");
    return javac.isPresent() && open(javac.get(), PACKAGES);
  }

  /** The same for packages of any module of the JDK. */
  public static boolean open(Module module, List<String> packages) {
    Module self = JavacAccess.class.getModule();
    try {
      MethodHandle addOpens = null;
      for (String name : packages) {
        if (!module.isOpen(name, self)) {
          addOpens = addOpens == null ? addOpens() : addOpens;
          addOpens.invokeExact(module, name, self);
        }
      }
      return true;
    } catch (Throwable refusal) {
      return false;
    }
  }

  /** What to tell the user when {@link #open} fails. */
  public static String remedy() {
    StringBuilder message =
        new StringBuilder(
            "assay: this JDK does not let Assay open javac's packages. Pass these flags to the JVM"
                + " that runs the compiler (with -J before each for javac; in .mvn/jvm.config for"
                + " Maven):");
    for (String name : PACKAGES) {
      message.append("\n--add-opens=jdk.compiler/").append(name).append("=ALL-UNNAMED");
    }
    return message.toString();
  }

  /**
   * {@code Module.implAddOpens}, found by a lookup that belongs to {@code Module} itself. The
   * serialisation factory of {@code jdk.unsupported} can call that lookup's constructor. It is
   * named by reflection because javac's warning about it cannot be suppressed.
   */
  private static MethodHandle addOpens() throws ReflectiveOperationException {
    Class<?> factoryClass = Class.forName("sun.reflect.ReflectionFactory");
    Object factory = factoryClass.getMethod("getReflectionFactory").invoke(null);
    Constructor<?> hidden = MethodHandles.Lookup.class.getDeclaredConstructor(Class.class);
    Constructor<?> callable =
        (Constructor<?>)
            factoryClass
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory, MethodHandles.Lookup.class, hidden);
    MethodHandles.Lookup lookup = (MethodHandles.Lookup) callable.newInstance(Module.class);
    return lookup.findVirtual(
        Module.class,
        "implAddOpens",
        MethodType.methodType(void.class, String.class, Module.class));
  }
}
