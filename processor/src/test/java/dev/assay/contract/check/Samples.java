package dev.assay.contract.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import javax.swing.UIDefaults;

/** Random values of the JDK's types, with their edge cases. */
@SuppressWarnings("JdkObsolete") // Old collections inherit the contracts too.
final class Samples {
  private static final long[] EDGES = {
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1,
    Integer.MAX_VALUE,
    Integer.MAX_VALUE - 1,
    Long.MIN_VALUE,
    Long.MIN_VALUE + 1,
    Long.MAX_VALUE,
    '0',
    '9',
    'A',
    'z',
    12,
    13,
    23,
    24,
    31,
    32,
    36,
    37,
    59,
    60,
    127,
    128,
    255,
    0xD800,
    0xDBFF,
    0xDC00,
    0xFFFF,
    0x10000,
    0x10FFFF,
    0x110000
  };
  private static final double[] FLOAT_EDGES = {
    0.0,
    -0.0,
    0.5,
    -0.5,
    0.49999999999999994,
    1,
    -1,
    2,
    2.5,
    -2.5,
    1e-300,
    1e18,
    0x1p31,
    0x1p53,
    0x1p63,
    -0x1p63,
    Double.NaN,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    Float.MIN_VALUE,
    Float.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };
  private static final List<String> PIECES =
      List.of(
          "a", "a", "b", "ab", "1", "7", "-", " ", ",", "ß", "İ", "i\u0307", "I\u0307", "😀",
          "\ud800");

  private static final List<String> DIGESTS =
      List.of("MD2", "MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512", "SHA3-256");
  private static final Set<String> FUNCTION_PACKAGES = Set.of("java.lang", "java.util.function");

  private static final FileSystem RUNTIME_IMAGE = FileSystems.getFileSystem(URI.create("jrt:/"));

  private final Random random;
  private final List<Method> publicMethods =
      Stream.of(Path.class.getMethods()).sorted(Comparator.comparing(Method::toString)).toList();
  private final Map<Class<?>, List<Class<?>>> subtypesOf = new HashMap<>();
  private final Map<Class<?>, Supplier<Object>> makers = new LinkedHashMap<>();

  /** The input of each matcher that was made here, whose length is a ghost. */
  final IdentityHashMap<Matcher, CharSequence> inputs = new IdentityHashMap<>();

  Samples(long seed) {
    random = new Random(seed);
    addValues();
    addCollections();
    addStatefulObjects();
    GuardedSamples.addTo(makers, random);
  }

  /**
   * Adds the objects that the manual lists as assumed away, and those that only a subtype's stub
   * allows for.
   */
  Samples withRareObjects() {
    makers.put(LinkedHashMap.class, () -> mapped(new LinkedHashMap<>(4, 0.75f, true)));
    makers.put(UIDefaults.class, UIDefaults::new);
    makers.put(SortedSet.class, () -> new TreeSet<>(elements()).headSet(size()));
    makers.put(BigDecimal.class, () -> BigDecimal.valueOf(small(), (int) integer(true)));
    makers.put(Map.Entry.class, Samples::removedEntry);
    makers.put(DelayQueue.class, () -> new DelayQueue<>(List.of(new Waiting(random.nextInt(2)))));
    return this;
  }

  private static Map.Entry<Month, Integer> removedEntry() {
    Iterator<Map.Entry<Month, Integer>> entries =
        new EnumMap<>(Map.of(Month.MAY, 1)).entrySet().iterator();
    Map.Entry<Month, Integer> entry = entries.next();
    entries.remove();
    return entry;
  }

  /** An element of a delay queue that is due now, or never. */
  private record Waiting(int days) implements Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(Duration.ofDays(days));
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(days, other.getDelay(TimeUnit.DAYS));
    }
  }

  /** A value of a type or of one of its subtypes; empty if none can be made. */
  Optional<Object> of(Class<?> type, boolean allowsHuge) {
    if (type.isPrimitive()) {
      return Optional.of(primitive(type, allowsHuge));
    } else if (type.isArray()) {
      return array(type.getComponentType());
    } else if (type == Object.class) {
      return Optional.of(
          pick(
              List.of(
                  small(),
                  small(),
                  text(),
                  (long) small(),
                  BigInteger.valueOf(small()),
                  new int[size()],
                  new int[size()])));
    } else if (type.isAnnotationPresent(FunctionalInterface.class)
        && !makers.containsKey(type)
        && FUNCTION_PACKAGES.contains(type.getPackageName())) {
      return Optional.of(function(type));
    }
    List<Class<?>> subtypes =
        subtypesOf.computeIfAbsent(
            type, key -> makers.keySet().stream().filter(key::isAssignableFrom).toList());
    return subtypes.isEmpty()
        ? Optional.empty()
        : Optional.of(Objects.requireNonNull(makers.get(pick(subtypes))).get());
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private void addValues() {
    for (Class<?> type :
        List.of(
            boolean.class,
            byte.class,
            short.class,
            char.class,
            int.class,
            long.class,
            float.class,
            double.class)) {
      makers.put(primitive(type, false).getClass(), () -> primitive(type, true));
    }
    makers.put(
        String.class,
        () -> oneIn(4) ? String.valueOf(small()) : oneIn(20) ? pick(DIGESTS) : text());
    makers.put(Method.class, () -> pick(publicMethods));
    makers.put(Inet4Address.class, () -> address(4));
    makers.put(Inet6Address.class, () -> address(16));
    makers.put(
        BigInteger.class, () -> BigInteger.valueOf(integer(true)).pow(1 + random.nextInt(2)));
    makers.put(
        BigDecimal.class,
        () -> BigDecimal.valueOf(integer(oneIn(3)), oneIn(3) ? size() : random.nextInt(5) - 1));
    makers.put(RoundingMode.class, () -> pick(List.of(RoundingMode.values())));
    makers.put(
        MathContext.class,
        () -> new MathContext(random.nextInt(8), pick(List.of(RoundingMode.values()))));
    makers.put(TimeUnit.class, () -> pick(List.of(TimeUnit.values())));
    makers.put(ChronoUnit.class, () -> pick(List.of(ChronoUnit.values())));
    makers.put(UUID.class, () -> new UUID(integer(true), random.nextLong()));
    makers.put(Class.class, () -> pick(List.of(String.class, Object[].class, Month.class)));
    makers.put(
        Locale.class,
        () ->
            pick(
                List.of(
                    Locale.ROOT,
                    Locale.ENGLISH,
                    Locale.US,
                    Locale.forLanguageTag("tr"),
                    Locale.forLanguageTag("lt"))));
    makers.put(Charset.class, () -> pick(List.of(UTF_8, UTF_16, US_ASCII)));
    makers.put(ByteOrder.class, () -> pick(List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)));
    makers.put(Optional.class, () -> oneIn(2) ? Optional.empty() : Optional.of(small()));
    makers.put(OptionalInt.class, () -> oneIn(2) ? OptionalInt.empty() : OptionalInt.of(small()));
    makers.put(
        OptionalLong.class, () -> oneIn(2) ? OptionalLong.empty() : OptionalLong.of(small()));
    makers.put(
        OptionalDouble.class,
        () -> oneIn(2) ? OptionalDouble.empty() : OptionalDouble.of(floating()));
    makers.put(
        Pattern.class, () -> Pattern.compile(pick(List.of("a", "(a)|(b)", "", ".*", "(?<a>.*)"))));
    makers.put(
        Path.class,
        () ->
            (oneIn(3) ? RUNTIME_IMAGE : FileSystems.getDefault())
                .getPath(pick(List.of("a", "a/b", ""))));
    makers.put(Throwable.class, () -> new IllegalStateException(text()));
    makers.put(Comparator.class, () -> Comparator.comparing(String::valueOf));
    makers.put(Month.class, () -> dateTime().getMonth());
    makers.put(DayOfWeek.class, () -> dateTime().getDayOfWeek());
    makers.put(LocalDateTime.class, this::dateTime);
    makers.put(LocalDate.class, () -> dateTime().toLocalDate());
    makers.put(LocalTime.class, () -> dateTime().toLocalTime());
    makers.put(YearMonth.class, () -> YearMonth.from(dateTime()));
    makers.put(ZonedDateTime.class, () -> dateTime().atZone(ZoneOffset.UTC));
    makers.put(OffsetDateTime.class, () -> dateTime().atOffset(ZoneOffset.UTC));
    makers.put(Instant.class, () -> dateTime().toInstant(ZoneOffset.UTC));
    makers.put(Duration.class, () -> Duration.ofSeconds(integer(true), size()));
  }

  private void addCollections() {
    makers.put(ArrayList.class, this::elements);
    makers.put(LinkedList.class, () -> new LinkedList<>(elements()));
    makers.put(CopyOnWriteArrayList.class, () -> new CopyOnWriteArrayList<>(elements()));
    makers.put(
        List.class,
        () ->
            pick(
                List.of(
                    List.copyOf(elements()),
                    Arrays.asList(elements().toArray()),
                    elements().subList(0, 0))));
    makers.put(Stack.class, () -> filled(new Stack<>()));
    makers.put(ArrayDeque.class, () -> new ArrayDeque<>(elements()));
    makers.put(PriorityQueue.class, () -> new PriorityQueue<>(elements()));
    makers.put(LinkedBlockingDeque.class, () -> new LinkedBlockingDeque<>(elements()));
    makers.put(HashSet.class, () -> new HashSet<>(elements()));
    makers.put(TreeSet.class, () -> new TreeSet<>(elements()));
    makers.put(Set.class, () -> mapped(new HashMap<>()).keySet());
    makers.put(HashMap.class, () -> mapped(new HashMap<>()));
    makers.put(TreeMap.class, () -> mapped(new TreeMap<>()));
    makers.put(ConcurrentHashMap.class, () -> mapped(new ConcurrentHashMap<>()));
    makers.put(Map.Entry.class, () -> new AbstractMap.SimpleEntry<>(small(), small()));
    makers.put(
        Iterator.class,
        () -> pick(List.of(elements().iterator(), new TreeSet<>(elements()).iterator())));
    makers.put(
        ListIterator.class,
        () -> {
          List<Integer> list = elements();
          return list.listIterator(random.nextInt(list.size() + 1));
        });
    IntFunction<Object[]> generator = length -> new Object[Math.max(0, length)];
    makers.put(IntFunction.class, () -> oneIn(2) ? generator : function(IntFunction.class));
    addStream(Stream.class, List::stream);
    addStream(IntStream.class, list -> list.stream().mapToInt(each -> each));
    addStream(LongStream.class, list -> list.stream().mapToLong(each -> each));
    addStream(DoubleStream.class, list -> list.stream().mapToDouble(each -> each));
  }

  private <S extends BaseStream<?, ?>> void addStream(
      Class<S> type, Function<List<Integer>, S> open) {
    makers.put(
        type,
        () -> {
          List<Integer> list = elements();
          return ReusableStreams.of(type, () -> open.apply(list));
        });
  }

  private void addStatefulObjects() {
    makers.put(StringBuilder.class, this::builder);
    makers.put(StringBuffer.class, () -> new StringBuffer(text()));
    makers.put(StringJoiner.class, () -> new StringJoiner(text()));
    makers.put(Random.class, () -> new Random(random.nextLong()));
    makers.put(SplittableRandom.class, () -> new SplittableRandom(random.nextLong()));
    makers.put(ThreadLocalRandom.class, ThreadLocalRandom::current);
    makers.put(AtomicInteger.class, () -> new AtomicInteger(small()));
    makers.put(AtomicLong.class, () -> new AtomicLong(small()));
    makers.put(BitSet.class, () -> BitSet.valueOf(new long[] {integer(true)}));
    makers.put(MessageDigest.class, this::digest);
    makers.put(CRC32.class, CRC32::new);
    makers.put(Adler32.class, Adler32::new);
    makers.put(Matcher.class, this::matcher);
    makers.put(ByteBuffer.class, this::buffer);
    makers.put(ByteArrayInputStream.class, this::input);
    makers.put(BufferedInputStream.class, () -> new BufferedInputStream(input()));
    makers.put(DataInputStream.class, () -> new DataInputStream(input()));
    makers.put(StringReader.class, () -> new StringReader(text()));
    makers.put(
        BufferedReader.class, () -> new BufferedReader(new InputStreamReader(input(), UTF_8)));
    makers.put(ByteArrayOutputStream.class, ByteArrayOutputStream::new);
    makers.put(PrintStream.class, () -> new PrintStream(new ByteArrayOutputStream(), false, UTF_8));
    makers.put(StringWriter.class, StringWriter::new);
    makers.put(PrintWriter.class, () -> new PrintWriter(new StringWriter()));
  }

  private Object primitive(Class<?> type, boolean allowsHuge) {
    long integer = integer(allowsHuge);
    return switch (type.getName()) {
      case "boolean" -> Boolean.valueOf(random.nextBoolean());
      case "byte" -> Byte.valueOf((byte) integer);
      case "short" -> Short.valueOf((short) integer);
      case "char" -> Character.valueOf(oneIn(2) ? 'a' : (char) integer(true));
      case "int" -> Integer.valueOf((int) integer);
      case "long" -> Long.valueOf(integer);
      case "float" -> Float.valueOf((float) floating());
      default -> Double.valueOf(floating());
    };
  }

  private long integer(boolean allowsHuge) {
    long edge =
        oneIn(4) ? random.nextLong() >> random.nextInt(64) : EDGES[random.nextInt(EDGES.length)];
    return oneIn(3) && (allowsHuge || (-256 < edge && edge < 256)) ? edge : small();
  }

  private double floating() {
    return oneIn(2)
        ? FLOAT_EDGES[random.nextInt(FLOAT_EDGES.length)]
        : Math.scalb(random.nextGaussian(), random.nextInt(12) - 4);
  }

  private int small() {
    return oneIn(8) ? -1 - random.nextInt(2) : size();
  }

  private int size() {
    return random.nextInt(oneIn(2) ? 3 : 7);
  }

  private String text() {
    return Stream.generate(() -> pick(PIECES)).limit(size()).collect(Collectors.joining());
  }

  private LocalDateTime dateTime() {
    return oneIn(8)
        ? pick(List.of(LocalDateTime.MIN, LocalDateTime.MAX))
        : LocalDateTime.ofEpochSecond(
            random.nextInt(), random.nextInt(1_000_000_000), ZoneOffset.UTC);
  }

  private StringBuilder builder() {
    return new StringBuilder(text());
  }

  @SuppressWarnings("NonApiType") // The samples for ArrayList come from here too.
  private ArrayList<Integer> elements() {
    return filled(new ArrayList<>());
  }

  private <C extends Collection<Integer>> C filled(C collection) {
    for (int count = size(); count > 0; count--) {
      collection.add(small());
    }
    return collection;
  }

  private Map<Integer, Integer> mapped(Map<Integer, Integer> map) {
    elements().forEach(key -> map.put(key, small()));
    return map;
  }

  private Optional<Object> array(Class<?> component) {
    Class<?> content = component == Object.class ? Integer.class : component;
    Object array = Array.newInstance(component, size());
    for (int i = 0; i < Array.getLength(array); i++) {
      Optional<Object> element = of(content, true);
      if (element.isEmpty()) {
        return element;
      }
      Array.set(array, i, element.get());
    }
    return Optional.of(array);
  }

  /** A function that changes nothing and always gives the same value. */
  private Object function(Class<?> type) {
    Map<Class<?>, Object> results = new HashMap<>();
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          Class<?> result = method.getReturnType();
          return result == void.class
              ? null
              : results.computeIfAbsent(
                  result,
                  key ->
                      result == Object.class
                          ? pick(List.of(1, "a", Optional.of(1)))
                          : of(result, false).orElseThrow());
        });
  }

  private MessageDigest digest() {
    try {
      return MessageDigest.getInstance(pick(DIGESTS));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Making an address from its bytes looks nothing up. */
  private InetAddress address(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    try {
      return InetAddress.getByAddress(bytes);
    } catch (UnknownHostException e) {
      throw new IllegalStateException(e);
    }
  }

  private Matcher matcher() {
    String input = text();
    Matcher matcher = ((Pattern) of(Pattern.class, false).orElseThrow()).matcher(input);
    inputs.put(matcher, input);
    return oneIn(3) || matcher.find() ? matcher : matcher.reset();
  }

  private ByteBuffer buffer() {
    ByteBuffer buffer = ByteBuffer.allocate(random.nextInt(20));
    buffer.limit(Math.max(0, buffer.capacity() - size()));
    buffer.position(Math.min(buffer.limit(), size()));
    return oneIn(2) ? buffer.mark() : buffer;
  }

  private ByteArrayInputStream input() {
    byte[] bytes = text().getBytes(UTF_8);
    return oneIn(4)
        ? new ByteArrayInputStream(bytes, size(), size())
        : new ByteArrayInputStream(bytes);
  }

  private <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
