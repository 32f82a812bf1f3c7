import dev.assay.qual.*;

class Hierarchies {
  sealed interface Animal {}
  sealed interface Bird extends Animal {}
  record Hen() implements Bird {}
  record Owl(int age) implements Bird {}
  enum Fish implements Animal { COD, EEL { } }

  static int leaves(Animal a) { if (a instanceof Hen || a instanceof Owl || a instanceof Fish) return 1; throw Proof.unreachable(); }
  static int leafMissing(Animal a) { if (a instanceof Hen || a instanceof Fish) return 1; throw Proof.unreachable(); } // error: unreachable "Owl(_)"
  static int constants(Animal a) { if (a instanceof Bird || a == Fish.COD || a == Fish.EEL) return 1; throw Proof.unreachable(); }
  static int constantMissing(Animal a) { if (a instanceof Bird || a == Fish.COD) return 1; throw Proof.unreachable(); } // error: unreachable "EEL"
  static int afterParent(Animal a) { if (a instanceof Bird) return 1; else if (a instanceof Hen) return 2; else return 3; } // warning: dead
  static int beforeParent(Animal a) { if (a instanceof Hen) return 1; else if (a instanceof Bird) return 2; else return 3; }
  static <T extends Bird> int bounded(T b) { if (b instanceof Hen || b instanceof Owl) return 1; throw Proof.unreachable(); }
  static int narrowed(Object o) { if (!(o instanceof Bird)) return 0; if (o instanceof Hen || o instanceof Owl) return 1; throw Proof.unreachable(); }

  abstract static sealed class Abstract {}
  static final class OnlyChild extends Abstract {}
  static sealed class Concrete {}
  static final class Child extends Concrete {}
  static int ofAbstract(Abstract a) { if (a instanceof OnlyChild) return 1; throw Proof.unreachable(); }
  static int ofConcrete(Concrete c) { if (c instanceof Child) return 1; throw Proof.unreachable(); } // error: unreachable "Concrete"

  sealed interface Typed<T> {}
  record Text() implements Typed<String> {}
  record Count() implements Typed<Integer> {}
  static int byArgument(Typed<String> t) { if (t instanceof Text) return 1; throw Proof.unreachable(); }
  static int anyArgument(Typed<?> t) { if (t instanceof Text) return 1; throw Proof.unreachable(); } // error: unreachable "Count()"

  static void classes(Object o) { Proof.check(!(o instanceof String && o instanceof Number)); }
  static void finalClass(Object o) { Proof.check(!(o instanceof String && o instanceof Runnable)); }
  static void openClass(Object o) { Proof.check(!(o instanceof Number && o instanceof Runnable)); } // error: check
  static void arrays(Object o) { Proof.check(!(o instanceof int[] && o instanceof Object[])); }
  static void covariant(Object o) { Proof.check(!(o instanceof Number[] && o instanceof Runnable[])); } // error: check
}
