package org.cellplan.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.testing.Arms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshSweepTest {
  @Test
  void aLinePastAMeshIsProvenFreeJustWhereEverySampleIs(@TempDir Path folder) throws IOException {
    StringBuilder hill = new StringBuilder();
    for (int i = 0; i < 21 * 21; i++) {
      int x = i / 21 - 10;
      int y = i % 21 - 10;
      hill.append("v " + 12 * x + " " + 12 * y + " " + (100 - x * x) * (100 - y * y) / 30.0 + "\n");
      hill.append(x > -10 && y > -10 ? "f -1 -2 -23 -22\n" : "");
    }
    Files.writeString(folder.resolve("hill.obj"), hill);
    Cell cell =
        CellReader.readScene(
            Files.writeString(
                folder.resolve("cell.yaml"),
                "{robot: {model: niryo-ned}, components: [{name: hill, role: obstacle, at: [300,"
                    + " 0], angle: 30, shapes: [{mesh: hill.obj}]}]}"),
            null,
            note -> {});
    CollisionChecker checker =
        new CollisionChecker(new ArmShape(cell.robot()), new Clearance(0.002, 0));
    checker.setScene(Scene.of(cell.robot(), Layout.fixed(cell)));
    MotionChecker motions = new MotionChecker(checker);
    SplittableRandom random = new SplittableRandom(3);
    int free = 0;
    for (int trial = 0; trial < 80; trial++) {
      double[] from = Arms.nedAt(random.nextDouble(250, 350), random.nextDouble(200, 280), -1);
      double[] to = Arms.nedAt(random.nextDouble(250, 350), random.nextDouble(200, 280), 1);
      from[1] += random.nextDouble(0.6);
      boolean sampled =
          IntStream.rangeClosed(0, 1500)
              .allMatch(i -> checker.isFree(Vectors.between(from, to, i / 1500.0)));
      assertThat(motions.isFree(from, to)).isEqualTo(sampled);
      free += sampled ? 1 : 0;
    }
    assertThat(free).isBetween(8, 72);
  }
}
