class TestedElement {
  static boolean isAmong(char letter, char[] letters) {
    for (char each : letters) if (each == letter) return true;
    return false;
  }

  static int count(char[] text, char[] letters) {
    int found = 0;
    for (int i = 0; i < text.length; i++) if (isAmong(text[i], letters)) found++;
    return found;
  }

  static void blank(char[] text, char[] letters) {
    for (int i = 0; i <= text.length; i++) {
      char letter = text[i]; // warning: index "likely:"
      if (isAmong(letter, letters)) text[i] = ' ';
    }
  }
}
