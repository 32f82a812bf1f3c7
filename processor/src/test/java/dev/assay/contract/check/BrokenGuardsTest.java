package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.logic.Terms;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedOutputStream;
import java.io.PipedWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.channels.Selector;
import java.nio.file.FileVisitOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.junit.jupiter.api.Test;

/**
 * A method that may wait, start a thread or do anything is not run on good operands. Its guard is
 * still assumed after the call, so it is called on operands that break the guard, and must throw.
 */
final class BrokenGuardsTest {
  private static final int REFUSALS_WANTED = 40;
  private static final int MOST_ATTEMPTS = 2_000;

  private final Compiled compiled = Compiled.members("");
  private final Reflection reflection = new Reflection(compiled.environment);
  private final Samples samples = new Samples(20);
  private final List<Object> fixtures = new ArrayList<>();

  @Test
  void aCallThatBreaksItsGuardIsRefused() throws Exception {
    List<String> faults = new ArrayList<>();
    Timer timer = new Timer(true);
    // No socket is ever bound or connected.
    try (Socket socket = new Socket();
        ServerSocket server = new ServerSocket();
        DatagramSocket datagrams = new DatagramSocket((SocketAddress) null);
        Selector selector = Selector.open()) {
      fixtures.addAll(List.of(timer, socket, server, datagrams, selector));
      addFixturesThatNeedNoClosing();
      for (ExecutableElement method : unrunGuardedMethods()) {
        fault(method).ifPresent(fault -> faults.add(Nodes.owner(method) + "." + method + fault));
      }
    } finally {
      timer.cancel();
    }
    assertThat(faults).isEmpty();
  }

  private List<ExecutableElement> unrunGuardedMethods() {
    List<Element> lines = JdkStubs.elements(compiled);
    return Stream.concat(
            ElementFilter.constructorsIn(lines).stream(), ElementFilter.methodsIn(lines).stream())
        .filter(method -> !compiled.contracts.declared(method).requires().isEmpty())
        .filter(method -> !StubTrial.canRun(compiled.contracts, reflection, method))
        .toList();
  }

  private void addFixturesThatNeedNoClosing() throws GeneralSecurityException, IOException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(new byte[16], "HmacSHA256"));
    java.security.Signature verifier = java.security.Signature.getInstance("Ed25519");
    verifier.initVerify(KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPublic());
    // An engine works on buffers, and has no connection.
    SSLEngine engine = SSLContext.getDefault().createSSLEngine();
    engine.setUseClientMode(true);
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {}
        };
    fixtures.addAll(
        List.of(
            mac,
            verifier,
            engine,
            new PipedWriter(),
            task,
            new Thread(task),
            new SecureRandom(),
            new Semaphore(1),
            new ScheduledThreadPoolExecutor(1),
            new ThreadPoolExecutor.AbortPolicy(),
            Executors.defaultThreadFactory(),
            new LinkedBlockingQueue<>(),
            TimeUnit.SECONDS,
            new ZipOutputStream(new ByteArrayOutputStream()),
            new PipedOutputStream(),
            new FileVisitOption[0],
            InetAddress.getLoopbackAddress(),
            InetSocketAddress.createUnresolved("a", 1),
            Path.of("pom.xml").toUri().toURL().openConnection()));
  }

  private Optional<String> fault(ExecutableElement method) throws ReflectiveOperationException {
    Class<?> owner = reflection.classOf(Nodes.owner(method).asType());
    boolean hasReceiver = method.getKind() == ElementKind.METHOD && !Nodes.isStatic(method);
    int refusals = 0;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && refusals < REFUSALS_WANTED; attempt++) {
      Object receiver = hasReceiver ? value(owner, owner) : null;
      List<Object> arguments =
          reflection.parameters(method).stream().map(type -> value(type, owner)).toList();
      if (breaksGuard(method, receiver, arguments)) {
        try {
          reflection.call(method, receiver, arguments);
          return Optional.of(" returned on " + Arrays.deepToString(arguments.toArray()));
        } catch (InvocationTargetException e) {
          // A null among the operands would be refused whatever the guard says.
          refusals += e.getCause() instanceof NullPointerException ? 0 : 1;
        }
      }
    }
    return refusals == 0 ? Optional.of(" never had its guard broken") : Optional.empty();
  }

  private boolean breaksGuard(ExecutableElement method, Object receiver, List<Object> arguments) {
    Signature signature = compiled.contracts.signature(method);
    TermInterpreter evaluator =
        new TermInterpreter(compiled.contracts.vocabulary(), reflection, samples.inputs);
    evaluator.bind(Vocabulary.THIS, receiver);
    for (int i = 0; i < arguments.size(); i++) {
      evaluator.bind(signature.parameters().get(i).variable(), arguments.get(i));
    }
    return evaluator
        .evaluate(Terms.and(signature.requires().stream().map(Clause::condition).toList()))
        .equals(Terms.FALSE);
  }

  private Object value(Class<?> type, Class<?> owner) {
    if (type == String.class && owner.getPackageName().equals("java.net")) {
      // An address in digits is not looked up.
      return InetAddress.getLoopbackAddress().getHostAddress();
    }
    return fixtures.stream()
        .filter(fixture -> type != Object.class && type.isInstance(fixture))
        .findFirst()
        .or(() -> samples.of(type, true))
        .orElseThrow(() -> new IllegalStateException("no sample of " + type.getName()));
  }
}
