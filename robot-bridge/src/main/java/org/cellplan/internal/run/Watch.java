package org.cellplan.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.ros.RobotException;

/** Bounded waits, each of which ends at once with a {@link RobotException} if an alarm goes off. */
final class Watch {
  private static final long POLL_NANOS = 4_000_000;

  private final List<Supplier<Optional<String>>> alarms = new ArrayList<>();

  /** An alarm says what is wrong, if anything is. Earlier ones are asked first. */
  void add(Supplier<Optional<String>> alarm) {
    alarms.add(alarm);
  }

  void check() {
    for (Supplier<Optional<String>> alarm : alarms) {
      Optional<String> fault = alarm.get();
      if (fault.isPresent()) {
        throw new RobotException(fault.get());
      }
    }
  }

  /** Whether a condition came true within some seconds. */
  boolean until(BooleanSupplier condition, double seconds) {
    long began = System.nanoTime();
    while (true) {
      boolean late = System.nanoTime() - began >= seconds * 1e9;
      boolean met = condition.getAsBoolean();
      check();
      if (met || late) {
        return met;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Waits for a condition; {@code otherwise} is the fault, to which the time is added. */
  void require(BooleanSupplier condition, double seconds, String otherwise) {
    if (!until(condition, seconds)) {
      throw new RobotException(otherwise + within(seconds));
    }
  }

  /** The end of a message about a wait that ran out. */
  static String within(double seconds) {
    return " within " + Numbers.brief(seconds, 1) + " s";
  }

  void pause(double seconds) {
    until(() -> false, seconds);
  }
}
