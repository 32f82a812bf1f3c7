package dev.assay.solve.smt;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import com.microsoft.z3.Version;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.java_smt.api.SolverContext;

/**
 * One Z3 for the whole JVM. A build tool loads a processor in a new class loader for each module,
 * and each would unpack and map a copy of the native library. So {@link JavaSmt} runs in a loader
 * of its own, which later copies of this class find through a private MBean server.
 */
final class SharedZ3 {
  private static final String DOMAIN = "dev.assay.z3";

  private SharedZ3() {}

  /** Something that answers as {@link JavaSmt} does. */
  static Function<Object[], Map.Entry<String, Map<String, Object>>> runner() {
    try {
      return shared(locations());
    } catch (JMException
        | ReflectiveOperationException
        | URISyntaxException
        | IllegalArgumentException e) {
      // These classes do not come from plain files, so this loader has to have its own copy.
      return new JavaSmt();
    }
  }

  /** The jars that JavaSmt needs, by a name that changes when a jar does. */
  private static Map<String, URL> locations() throws URISyntaxException, ClassNotFoundException {
    Map<String, URL> locations = new LinkedHashMap<>();
    for (Class<?> type :
        List.of(
            SharedZ3.class,
            SolverContext.class,
            ShutdownManager.class,
            ImmutableList.class,
            InternalFutureFailureAccess.class,
            Version.class,
            Class.forName(
                "tools.aqua.turnkey.support.TurnKey", false, Version.class.getClassLoader()))) {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source == null || source.getLocation() == null) {
        throw new IllegalArgumentException(type + " has no location");
      }
      File file = new File(source.getLocation().toURI());
      locations.put(file + "@" + (file.isFile() ? file.lastModified() : 0), source.getLocation());
    }
    return locations;
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The lock must span class loaders.
  private static Function<Object[], Map.Entry<String, Map<String, Object>>> shared(
      Map<String, URL> locations) throws JMException, ReflectiveOperationException {
    ObjectName name =
        new ObjectName(DOMAIN, "jars", ObjectName.quote(locations.keySet().toString()));
    MBeanServer server;
    // Only a class of the JDK is the same lock in every loader.
    synchronized (MBeanServerFactory.class) {
      server = server();
      if (!server.isRegistered(name)) {
        ClassLoader loader =
            new URLClassLoader(
                locations.values().toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Function<?, ?> runner =
            (Function<?, ?>)
                loader.loadClass(JavaSmt.class.getName()).getConstructor().newInstance();
        server.registerMBean(new StandardMBean(runner, Function.class), name);
      }
    }
    return request -> invoke(server, name, request);
  }

  private static MBeanServer server() {
    for (MBeanServer server : MBeanServerFactory.findMBeanServer(null)) {
      if (DOMAIN.equals(server.getDefaultDomain())) {
        return server;
      }
    }
    return MBeanServerFactory.createMBeanServer(DOMAIN);
  }

  @SuppressWarnings("unchecked") // The bean is a JavaSmt.
  private static Map.Entry<String, Map<String, Object>> invoke(
      MBeanServer server, ObjectName name, Object[] request) {
    try {
      return (Map.Entry<String, Map<String, Object>>)
          server.invoke(
              name, "apply", new Object[] {request}, new String[] {Object.class.getName()});
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }
}
