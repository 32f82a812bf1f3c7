package dev.assay.typesystem;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Modules;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Convert;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Pair;
import dev.assay.contract.read.Qual;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * As it starts, the framework looks up its own annotations on the user's class path. Users need not
 * have them, or may have older ones, so javac is lent stand-ins for that time.
 */
final class FrameworkAnnotations {
  /** Each annotation below {@code org.checkerframework}, then the elements that are looked up. */
  private static final String WANTED =
      """
      common.reflection.qual.MethodVal className methodName params
      dataflow.qual.Deterministic
      dataflow.qual.Impure
      dataflow.qual.Pure
      dataflow.qual.SideEffectFree
      dataflow.qual.SideEffectsOnly value
      framework.qual.AnnotatedFor value
      framework.qual.Covariant value
      framework.qual.DoesNotUnrefineReceiver value
      framework.qual.EnsuresQualifier expression
      framework.qual.EnsuresQualifier.List value
      framework.qual.EnsuresQualifierIf expression result
      framework.qual.EnsuresQualifierIf.List value
      framework.qual.FieldInvariant field qualifier
      framework.qual.HasQualifierParameter value
      framework.qual.NoQualifierParameter value
      framework.qual.QualifierArgument value
      framework.qual.RequiresQualifier expression
      framework.qual.RequiresQualifier.List value
      framework.qual.Unused when
      """;

  private FrameworkAnnotations() {}

  static <T> T supply(ProcessingEnvironment environment, Supplier<T> start) {
    Context context = ((JavacProcessingEnvironment) environment).getContext();
    Symtab symbols = Symtab.instance(context);
    Names names = Names.instance(context);
    JavacElements elements = JavacElements.instance(context);
    boolean hasModules = Modules.instance(context).getDefaultModule() != symbols.noModule;
    Map<Object, Object> lookups = cacheOf(elements);
    Map<Object, Object> before = new HashMap<>(lookups);
    for (String line :
        (WANTED.replaceAll("(?m)^", "org.checkerframework.") + Qual.REFINED + " value")
            .lines()
            .toList()) {
      List<String> words = List.of(line.split(" "));
      var name = names.fromString(words.get(0));
      if (hasModules) {
        Symbol owner = new Symbol.PackageSymbol(Convert.packagePart(name), symbols.rootPackage);
        Symbol standIn =
            define(new Symbol.ClassSymbol(0, Convert.shortName(name), owner), words, symbols);
        lookups.put(Pair.of("getTypeElement", words.get(0)), Optional.of(standIn));
      } else if (elements.getTypeElement(words.get(0)) == null) {
        define(symbols.enterClass(symbols.noModule, name), words, symbols);
      }
    }
    try {
      return start.get();
    } finally {
      lookups.clear();
      lookups.putAll(before);
    }
  }

  private static Symbol define(Symbol.ClassSymbol type, List<String> words, Symtab symbols) {
    type.completer = Symbol.Completer.NULL_COMPLETER;
    type.reset();
    type.kind = Kinds.Kind.TYP;
    type.type = new Type.ClassType(Type.noType, com.sun.tools.javac.util.List.nil(), type);
    type.flags_field = Flags.PUBLIC | Flags.INTERFACE | Flags.ANNOTATION;
    type.members_field = Scope.WriteableScope.create(type);
    var none = com.sun.tools.javac.util.List.<Type>nil();
    for (String element : words.subList(1, words.size())) {
      Type signature = new Type.MethodType(none, symbols.stringType, none, symbols.methodClass);
      type.members_field.enter(
          new Symbol.MethodSymbol(
              Flags.PUBLIC, type.name.table.fromString(element), signature, type));
    }
    return type;
  }

  /** With modules, javac answers from here before it searches each of them. */
  @SuppressWarnings("unchecked")
  private static Map<Object, Object> cacheOf(JavacElements elements) {
    try {
      Field cache = JavacElements.class.getDeclaredField("resultCache");
      cache.setAccessible(true);
      return (Map<Object, Object>) cache.get(elements);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of javac is not supported", e);
    }
  }
}
