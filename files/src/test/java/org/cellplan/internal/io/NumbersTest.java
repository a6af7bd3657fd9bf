package org.cellplan.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void theQuickRoundingAgreesWithDecimalArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50_000; i++) {
      int decimals = random.nextInt(10);
      // Every other value lies on a tie, or as near to one as a double can.
      double value =
          i % 2 == 0
              ? random.nextGaussian() * Math.pow(10, random.nextInt(-10, 12))
              : (random.nextInt(-99_999, 99_999) + 0.5) / Math.pow(10, decimals);
      BigDecimal wanted = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
      assertThat(Numbers.fixed(value, decimals)).isEqualTo(wanted.toPlainString());
      assertThat(Numbers.round(value, decimals)).isEqualTo(wanted.doubleValue());
    }
  }
}
