package dev.assay.summary.alias;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Marks;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Views in users' stubs. A stub that says nothing of them may have any. */
final class UserStubViewsTest {
  private static final String LIBRARY =
      """
      import java.util.*;

      public class Shelf {
        private final List<String> items = new ArrayList<>(List.of("a"));
        public int[] kept;

        public int size() { return items.size(); }
        public String take() { return items.remove(items.size() - 1); }
        public List<String> asList() { return items; }
        public Iterator<String> cursor() { return items.iterator(); }
        public void keep(int[] data) { kept = data; }

        public static class Tray {
          public int size() { return 1; }
        }
      }
      """;

  private static final String STUB =
      """
      // assay-stub 1
      import dev.assay.qual.*;
      import dev.assay.qual.stub.*;

      class Shelf {
        @Pure @Fresh Shelf();
        @Pure int size();
        @Effects(Effect.STATE) @Modifies("this") @Requires("size() > 0") String take();
        @Pure List<String> asList();
        @Pure @Fresh Iterator<String> cursor();
        @Effects(Effect.STATE) @Modifies("this") void keep(int[] data);

        @Shares("container")
        class Tray {
          @Pure int size();
        }
      }

      package java.util;

      interface Iterator<E> {}
      """;

  private static final String CALLER =
      """
      import java.util.*;

      class UserStubViews {
        private static final int[] KEPT = {1};

        static String baseAfterView(Shelf shelf) {
          List<String> view = shelf.asList();
          if (shelf.size() <= 0) return "";
          view.clear();
          return shelf.take(); // warning: library
        }

        static String viewAfterBase(Shelf shelf) {
          List<String> view = shelf.asList();
          if (shelf.size() <= 0 || view.isEmpty()) return "";
          shelf.take();
          return view.get(0); // warning: library
        }

        static String afterBuilder(Shelf shelf, StringBuilder out) {
          if (shelf.size() <= 0) return "";
          out.append("taken");
          return shelf.take(); // warning: library
        }

        static int statedGroup(Shelf.Tray tray, StringBuilder out) {
          if (tray.size() <= 0) return 0;
          out.append("divided");
          return 1 / tray.size();
        }

        static String freshCursor() {
          Shelf shelf = new Shelf();
          Iterator<String> it = shelf.cursor();
          if (shelf.size() <= 0) return "";
          it.remove();
          return shelf.take(); // warning: library
        }

        static int keptByMutator(Shelf shelf) {
          shelf.keep(KEPT);
          return 1 / KEPT[0]; // warning: division
        }

        static int reopenedClass(List<String> words) {
          Iterator<String> it = words.iterator();
          if (!it.hasNext()) return 0;
          words.clear();
          return it.next().length(); // warning: library
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aSilentStubMayHaveAnyView() throws IOException {
    assertThat(Marks.in(CALLER).mismatches(compile(STUB).findings())).isEmpty();
  }

  @Test
  void wrongNamesAreReported() throws IOException {
    String faulty =
        STUB.replace("\"container\"", "\"containr\"")
            .replace("@Pure List", "@Pure @View(\"shelf\") List");
    String findings = compile(faulty).findings().toString();
    assertThat(findings).contains("did you mean container?");
    assertThat(findings).contains("shelf is neither this nor a parameter");
  }

  private Result compile(String stub) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path file = Files.writeString(folder.resolve("shelf.astub"), stub);
    Assay.compileInto(classes, List.of(Assay.file(LIBRARY)));
    return Assay.compileInto(classes, List.of(Assay.file(CALLER)), "-Astubs=" + file);
  }
}
