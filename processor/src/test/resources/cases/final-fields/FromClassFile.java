class FromClassFile {
  static String region() { return Values.REGIONS.get(1); }
  static String past() { return Values.REGIONS.get(2); } // warning: library
  static int ports() { return 100 / Values.PORTS.size(); }
  static String wrapped() { return Values.WRAPPED.get(1); }
  static String open() { return Values.OPEN.get(0); } // warning: library
  static String view() { return Values.VIEW.get(0); } // warning: library
  static int workers() { return 100 / Values.WORKERS + 100 / Values.BATCH; }
  static int retries() { return 100 / Values.RETRIES; } // warning: division

  static int size(Values.Page p) { return new int[201][p.size()].length / p.size(); }
  static int number(Values.Page p) { return 100 / p.number(); } // warning: division
  static int below(Values.Page p) { return (new int[200])[p.size()]; } // warning: index

  static String line(Values.Order o, Runnable r) { r.run(); return o.id().charAt(0) + o.lines().get(0); }
  static String second(Values.Order o) { return o.lines().get(1); } // warning: library
  static String note(Values.Order o) { return o.notes().get(0); } // warning: library

  static int[] cells(Values.Span s) { return new int[s.getHi() - s.getLo()]; }
  static int width(Values.Span s) { return 100 / (s.getHi() - s.getLo()); } // warning: division
  static int[] mixed(Values.Span s, Values.Span t) { return new int[s.getHi() - t.getLo()]; } // warning: size
  static int cursor(Values.Span s) { return 100 / s.getCursor(); } // warning: division

  static int units(Values.Unit u) { return (new int[3])[u.rank] / u.seconds; }
  static int rank(Values.Unit u) { return 100 / u.rank; } // warning: division
  static int parts(Values.Parts p) { return 100 / p.count; }
  static int loose(Values.Loose l) { return 100 / l.count; } // warning: division
}
