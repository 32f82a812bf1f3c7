import com.fasterxml.jackson.core.util.VersionUtil;
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.codec.net.BCodec;
import org.apache.commons.lang3.Conversion;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.joda.time.tz.ZoneInfoCompiler;

/**
 * Calls the libraries' public methods so that the lines with likely faults throw. It prints the
 * first library line of each unchecked exception. {@code run likely} starts it from source.
 */
public final class Triggers {
  public static void main(String[] args) {
    List<Callable<?>> calls =
        List.of(
            () -> new BCodec().decode("=?="),
            () -> Base64.builder().setEncodeTable(highAlphabet()).get(),
            () -> new ToStringBuilder("x").appendToString("]["),
            () -> Conversion.binaryToByte(new boolean[0], 1, (byte) 0, 0, 1),
            () -> Conversion.binaryToShort(new boolean[0], 1, (short) 0, 0, 1),
            () -> Conversion.binaryToInt(new boolean[0], 1, 0, 0, 1),
            () -> Conversion.binaryToLong(new boolean[0], 1, 0, 0, 1),
            () -> Conversion.byteArrayToShort(new byte[0], 1, (short) 0, 0, 1),
            () -> Conversion.byteArrayToInt(new byte[0], 1, 0, 0, 1),
            () -> Conversion.byteArrayToLong(new byte[0], 1, 0, 0, 1),
            () -> Conversion.shortArrayToInt(new short[0], 1, 0, 0, 1),
            () -> Conversion.shortArrayToLong(new short[0], 1, 0, 0, 1),
            () -> Conversion.intArrayToLong(new int[0], 1, 0, 0, 1),
            () -> VersionUtil.parseVersion("-", "group", "artifact"),
            () -> parseZones("Link"));
    calls.forEach(Triggers::run);
  }

  private static byte[] highAlphabet() {
    byte[] alphabet = new byte[64];
    for (int i = 0; i < alphabet.length; i++) {
      alphabet[i] = (byte) (0xC0 + i);
    }
    return alphabet;
  }

  private static Object parseZones(String text) throws Exception {
    ZoneInfoCompiler compiler = new ZoneInfoCompiler();
    compiler.parseDataFile(new BufferedReader(new StringReader(text)), false);
    return compiler;
  }

  private static void run(Callable<?> call) {
    try {
      call.call();
    } catch (RuntimeException fault) {
      Stream.of(fault.getStackTrace())
          .filter(frame -> frame.getModuleName() == null)
          .findFirst()
          .ifPresent(
              frame ->
                  System.out.printf(
                      "%s:%d\t%s%n",
                      frame.getFileName(), frame.getLineNumber(), fault.getClass().getName()));
    } catch (Exception refused) {
      // A checked exception is the library's own answer to bad input.
    }
  }
}
