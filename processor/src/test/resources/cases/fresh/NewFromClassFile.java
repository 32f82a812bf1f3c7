class NewFromClassFile {
  static int argument() { return 100 / new Gauge(4).width + 100 / new Gauge(0).step; }
  static int zero() { return 100 / new Gauge(0).width; } // warning: division
  static int defaulted() { return 100 / (1 - new Gauge(1).offset); }
  static int chained() { return 100 / new Gauge(1).withStep(3).step; }

  static int set() {
    Gauge gauge = new Gauge(1);
    gauge.setOffset(5);
    return 100 / gauge.offset;
  }

  static int fromFactory() {
    Gauge gauge = Gauge.standard();
    gauge.setOffset(5);
    return 100 / gauge.offset;
  }

  static int overridden() {
    Gauge gauge = new Gauge.Stuck();
    gauge.setOffset(5);
    return 100 / gauge.offset; // warning: division
  }

  static int anyClass(Gauge gauge) {
    gauge.setOffset(5);
    return 100 / gauge.offset; // warning: division
  }
}
