package dev.assay.checker;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import java.util.Objects;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.common.basetype.BaseTypeVisitor;
import org.checkerframework.framework.type.GenericAnnotatedTypeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Starts the Checker Framework's type factory and visitor on first use. They take longer to start
 * than a small file takes to compile, so a compilation that does not ask never pays for them.
 */
public final class FrameworkTypes {
  private final BaseTypeChecker checker;
  private @Nullable Function<BaseTypeChecker, ? extends GenericAnnotatedTypeFactory<?, ?, ?, ?>>
      newFactory;

  private FrameworkTypes(BaseTypeChecker checker) {
    this.checker = checker;
  }

  /** Makes a checker the one that {@link #of} finds for its compilation. */
  public static void register(BaseTypeChecker checker) {
    contextOf(checker.getProcessingEnvironment())
        .put(FrameworkTypes.class, new FrameworkTypes(checker));
  }

  public static FrameworkTypes of(ProcessingEnvironment javacEnv) {
    return contextOf(javacEnv).get(FrameworkTypes.class);
  }

  /** The compilation's type factory. The first call makes it and starts the framework. */
  public <F extends GenericAnnotatedTypeFactory<?, ?, ?, ?>> F factory(
      Class<F> type, Function<BaseTypeChecker, F> constructor) {
    if (newFactory == null) {
      newFactory = constructor;
      checker.initChecker();
    }
    return type.cast(checker.getTypeFactory());
  }

  /** The visitor that the framework asks for while it starts. */
  public BaseTypeVisitor<?> createVisitor() {
    return new Visitor(checker, Objects.requireNonNull(newFactory).apply(checker));
  }

  private static Context contextOf(ProcessingEnvironment javacEnv) {
    return ((JavacProcessingEnvironment) javacEnv).getContext();
  }

  private static final class Visitor
      extends BaseTypeVisitor<GenericAnnotatedTypeFactory<?, ?, ?, ?>> {
    Visitor(BaseTypeChecker checker, GenericAnnotatedTypeFactory<?, ?, ?, ?> factory) {
      super(checker, factory);
    }
  }
}
