import dev.assay.qual.Proof;

class SealedOverEnums {
  sealed interface Signal permits Lamp, Bell, Horn {}
  enum Lamp implements Signal { ON, OFF }
  enum Bell implements Signal { RING }
  record Horn(int pitch) implements Signal {}
  sealed interface Quiet permits Mute {}
  enum Mute implements Quiet { SOFT, HARD }

  static int all(Signal signal) {
    switch (signal) {
      case Lamp.ON, Lamp.OFF -> { return 0; }
      case Bell.RING -> { return 1; }
      case Horn horn -> { return 2; }
      default -> throw Proof.unreachable();
    }
  }

  static int missing(Signal signal) {
    switch (signal) {
      case Lamp.ON -> { return 0; }
      case Bell.RING -> { return 1; }
      case Horn horn -> { return 2; }
      default -> throw Proof.unreachable(); // error: unreachable "OFF"
    }
  }

  static int compared(Quiet quiet) {
    if (quiet == Mute.SOFT) return 0;
    if (quiet == Mute.HARD) return 1;
    throw Proof.unreachable();
  }

  static int half(Quiet quiet) {
    if (quiet == Mute.SOFT) return 0;
    throw Proof.unreachable(); // error: unreachable "HARD"
  }
}
