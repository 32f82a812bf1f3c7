class RangedSearch {
  static void found(String s) throws Exception { s.indexOf('=', 0, s.length()); }
  static void foundBeyond(String s) throws Exception { s.indexOf('=', 0, 8); } // warning: library

  static void foundText(String s) throws Exception { s.indexOf("=", 0, s.length()); }
  static void foundTextBeyond(String s) throws Exception { s.indexOf("=", 1, s.length()); } // warning: library

  static void repeated(StringBuilder s) throws Exception { s.repeat("-", s.length() - 0); }
  static void repeatedBeyond(StringBuilder s) throws Exception { s.repeat("-", s.length() - 1); } // warning: library

  static char at(String s) { int i = s.indexOf('=', 0, s.length() / 2); return i < 0 ? ' ' : s.charAt(i); }
}
