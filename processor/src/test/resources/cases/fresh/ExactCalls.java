import dev.assay.qual.*;

class ExactCalls {
  interface Sized {
    int size();
  }

  static class Pager implements Sized {
    private int size;
    private int margin = 2;

    Pager() {}

    Pager(int size) {
      setSize(size);
    }

    static Pager standard() { return new Pager(10); }
    static Pager either(boolean b) { return b ? new Pager() : new Broken(); }

    @Override public int size() { return size; }
    int margin() { return margin; }
    void setSize(int size) { this.size = size; }
    void setMargin(@NonNegative int margin) { this.margin = margin; }
    void grow() { setSize(size() + 1); }
    Pager withSize(int size) { this.size = size; return this; }
    Pager copy() { return new Pager(); }
    int again() { return new Pager().again(); }
  }

  static class Broken extends Pager {
    Broken() {}
    Broken(int size) { super(size); }
    @Override void setSize(int size) {}
  }

  static int set() {
    Sized sized = new Pager().withSize(3);
    Pager pager = new Pager();
    pager.setSize(25);
    pager.setMargin(1);
    pager.withSize(7);
    return 100 / pager.size() + 100 / pager.margin() + 100 / sized.size();
  }

  static int overridden() {
    Pager pager = new Broken();
    pager.setSize(25);
    return 100 / pager.size(); // warning: division
  }

  static int anyClass(Pager pager) {
    pager.setSize(25);
    return 100 / pager.size(); // warning: division
  }

  static int anonymous() {
    Pager pager = new Pager() { @Override void setSize(int size) {} };
    pager.setSize(25);
    return 100 / pager.size(); // warning: division
  }

  static int reassigned(Pager other) {
    Pager pager = new Pager();
    if (other != null) pager = other;
    pager.setSize(25);
    return 100 / pager.size(); // warning: division
  }

  static int setterInConstructor() { return 100 / new Pager(5).size(); }
  static int overrideInConstructor() { return 100 / new Broken(5).size(); } // warning: division

  static int selfCalls() {
    Pager pager = new Pager();
    pager.grow();
    return 100 / pager.size();
  }

  static int factory() { return 100 / Pager.standard().withSize(4).size(); }

  static int factoryOfTwoClasses(boolean b) {
    Pager pager = Pager.either(b);
    pager.setSize(4);
    return 100 / pager.size(); // warning: division
  }

  static int copyIsAnother() { return 100 / new Pager().withSize(4).copy().size(); } // warning: division
  static int recursive() { return 100 / new Pager().again(); } // warning: division

  static int inLoop(int n) {
    Pager changed = new Pager(1);
    Pager kept = new Pager().withSize(1);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum ^= 100 / kept.size();
      sum ^= 100 / changed.size(); // warning: division
      changed.setSize(0);
    }
    return sum;
  }

  static int inLambda() {
    Pager pager = new Pager(1);
    Runnable clear = () -> pager.setSize(0);
    clear.run();
    return 100 / pager.size(); // warning: division
  }

  static class Job {
    final int threads;
    final int retries;

    private Job(Builder builder) {
      threads = builder.threads;
      retries = builder.retries;
    }

    static Builder builder() { return new Builder(); }

    static class Builder {
      private int threads = 1;
      private int retries;

      Builder threads(int n) { threads = n; return this; }
      Builder retries(int n) { retries = n; return this; }
      Job build() { return new Job(this); }
    }
  }

  static int built() {
    Job job = Job.builder().retries(3).build();
    return 100 / job.threads + 100 / job.retries;
  }

  static int leftOut() { return 100 / Job.builder().threads(3).build().retries; } // warning: division
}
