package org.cellplan.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.floor.LayoutMutations;
import org.cellplan.internal.floor.Repair;
import org.cellplan.internal.task.Permutations;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @Test
  void limsWorkedSequencePairPacksAsPublished() {
    int[] first = IntStream.of(4, 3, 1, 6, 2, 5).map(block -> block - 1).toArray();
    int[] second = IntStream.of(6, 3, 5, 4, 1, 2).map(block -> block - 1).toArray();
    int[][] corners =
        SequencePair.pack(
            first, second, new int[][] {{4, 3, 3, 2, 4, 6}, {6, 7, 3, 3, 3, 4}}, new int[2][6]);
    assertThat(corners[0]).containsExactly(3, 7, 0, 0, 6, 0);
    assertThat(corners[1]).containsExactly(4, 3, 4, 7, 0, 0);
  }

  @Test
  void orderCrossoverMatchesLimsExample() {
    // (2 3|4 5|6 1) and (6 2|3 5|1 4) give (2 3 4 5 1 6), here counted from 0.
    assertThat(
            Permutations.orderCrossover(
                new int[] {1, 2, 3, 4, 5, 0}, new int[] {5, 1, 2, 4, 0, 3}, 2, 4))
        .containsExactly(1, 2, 3, 4, 0, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kawabe-10", "tall-stations", "fences", "lab-bench"})
  void noOperatorEverBreaksTheFloorCandidate(String name) {
    Cell cell = Cells.example(name);
    GappedPairs encoding = new GappedPairs(new Floor(cell));
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start < 60; start++) {
      CandidateLayout candidate =
          encoding.decode(encoding.child(encoding.random(random), encoding.random(random), random));
      for (int move = 0; move < 40; move++) {
        assertThat(candidate.layout().floorFault(cell)).isEmpty();
        Rect outline = candidate.layout().outline(cell);
        assertThat(candidate.area()).isCloseTo(outline.area(), within(1e-12));
        assertThat(candidate.breadth())
            .isCloseTo(Math.min(outline.width(), outline.depth()), within(1e-12))
            .isGreaterThanOrEqualTo(candidate.floor().leastBreadth());
        assertThat(encoding.decode(encoding.encode(candidate))).isEqualTo(candidate);
        candidate = LayoutMutations.changed(candidate, random);
      }
    }
  }

  @Test
  void sizesOffTheGridAreRoundedOutwards() {
    Cell cell =
        Cells.parse(
            "{'robot': {'model': 'niryo-ned', 'width': 221.13}, 'gap': 0.37, 'components':"
                + " [{'name': 't', 'role': 'table', 'width': 50.05, 'depth': 33.33, 'height':"
                + " 5},{'name': 'b', 'role': 'box', 'width': 25.1, 'depth': 70.01, 'height': 5},"
                + Cells.fixed("zone", "obstacle", 140.07, 3.33, 40.1, 90.7, 0, "")
                + "]}");
    GappedPairs encoding = new GappedPairs(new Floor(cell));
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 500; trial++) {
      assertThat(
              LayoutMutations.changed(encoding.decode(encoding.random(random)), random)
                  .layout()
                  .floorFault(cell))
          .isEmpty();
    }
  }

  @Test
  void aBlockMayStandUnderAShelfButNotInAKeepOutZone() {
    String table = "{'name': 't', 'role': 'table', 'width': 50, 'depth': 50, 'height': 20}";
    for (boolean shelf : List.of(true, false)) {
      Floor floor =
          new Floor(
              Cells.ned(
                  table,
                  Cells.fixed("b", "box", 0, 300, 50, 50, 20, ""),
                  Cells.fixed(
                      "o",
                      "obstacle",
                      300,
                      0,
                      100,
                      200,
                      shelf ? 10 : 0,
                      shelf ? ", 'z': 300" : "")));
      CandidateLayout candidate = floor.blankCandidate();
      candidate.put(0, 3100, 0, 0);
      Repair.settle(candidate, 0);
      assertThat(candidate.centre(0, 0)).isEqualTo(shelf ? 3100 : 3750);
    }
  }
}
