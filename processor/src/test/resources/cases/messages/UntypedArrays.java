import java.lang.reflect.Array;

/** An array that is only an Object has no length field. */
class UntypedArrays {
  static void copy(Object from, int[] to) {
    System.arraycopy(from, 0, to, 0, 2); // warning: library "Array.getLength(from) >= 2" !"from.length" !"reflect"
  }

  static void typed(int[] to) {
    System.arraycopy(new int[2], 0, to, 0, 2); // warning: library "to.length >= 2" !"getLength"
  }

  static void set(Object array, int i) {
    Array.set(array, i, ""); // warning: library "i < Array.getLength(array)" "Array.getLength(array) = 0"
  }
}
