package dev.assay.contract.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import java.util.stream.BaseStream;

/** Streams that start afresh at each call, so that a contract can count one that has been used. */
final class ReusableStreams {
  private ReusableStreams() {}

  static <S extends BaseStream<?, ?>> S of(Class<S> type, Supplier<? extends S> source) {
    return type.cast(
        Proxy.newProxyInstance(
            ReusableStreams.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              try {
                return method.invoke(source.get(), arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
