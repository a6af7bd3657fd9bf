package org.cellplan.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  @ParameterizedTest
  @CsvSource({
    "80, 0, 0.002, true, true, RIGHT_ENOUGH",
    "80, 0, 0.004, true, true, TOO_EARLY",
    "80, 0, 0.004, true, false, WORTH_LEARNING",
    "80, 0, 0.02, true, true, WORTH_LEARNING",
    "80, 3, 0.002, true, true, RIGHT_ENOUGH",
    "80, 5, 0.004, true, true, WORTH_LEARNING",
    "80, 0, 0.004, false, true, RIGHT_ENOUGH",
    "80, 3, 0.002, false, true, WORTH_LEARNING",
    "5, 0, 0, true, true, WORTH_LEARNING"
  })
  void onlyASmallFirstErrorOfTheTablesWaitsForLaterLayouts(
      int legs, long blocked, double error, boolean byTables, boolean isFirst, Finding expected) {
    assertThat(Finding.of(legs, blocked, error, byTables, isFirst)).isEqualTo(expected);
  }
}
