package org.cellplan.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexTest {
  private final SplittableRandom random = new SplittableRandom(3);

  private Vec3 point(double within) {
    return new Vec3(
        random.nextDouble(-within, within),
        random.nextDouble(-within, within),
        random.nextDouble(-within, within));
  }

  private Transform pose() {
    return Transform.rollPitchYaw(point(3)).withOrigin(point(0.15));
  }

  private Cuboid box() {
    return new Cuboid(
        pose(),
        new Vec3(
            random.nextDouble(0.01, 0.1),
            random.nextDouble(0.01, 0.1),
            random.nextDouble(0.01, 0.1)));
  }

  private Convex piece(int kind) {
    return kind == 0
        ? box()
        : kind == 1
            ? new Cylinder(pose(), random.nextDouble(0.01, 0.1), random.nextDouble(0.01, 0.1))
            : new Triangle(point(0.2), point(0.2), point(0.2));
  }

  /** Points all over a piece's surface, from its definition alone. */
  private static List<Vec3> surface(Convex piece) {
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i <= 60; i++) {
      for (int k = 0; k <= 60; k++) {
        double u = i / 30.0 - 1;
        double v = k / 30.0 - 1;
        if (piece instanceof Triangle face && i + k <= 60) {
          points.add(
              face.a()
                  .plus(face.b().minus(face.a()).times(i / 60.0))
                  .plus(face.c().minus(face.a()).times(k / 60.0)));
        }
        for (int end = -1; end <= 1; end += 2) {
          if (piece instanceof Cuboid box) {
            Stream.of(new Vec3(end, u, v), new Vec3(u, end, v), new Vec3(u, v, end))
                .forEach(
                    unit ->
                        points.add(
                            box.pose()
                                .apply(
                                    new Vec3(
                                        unit.x() * box.half().x(),
                                        unit.y() * box.half().y(),
                                        unit.z() * box.half().z()))));
          } else if (piece instanceof Cylinder round) {
            Vec3 rim =
                new Vec3(Math.cos(u * Math.PI / 2), Math.sin(u * Math.PI / 2), 0)
                    .times(round.radius());
            points.add(
                round.pose().apply(rim.times(end).plus(Vec3.Z.times(v * round.halfHeight()))));
            points.add(
                round.pose().apply(rim.times(v).plus(Vec3.Z.times(end * round.halfHeight()))));
          }
        }
      }
    }
    return points;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void distancesAreThoseOfTheSurface(int kind) {
    for (int trial = 0; trial < 60; trial++) {
      Convex piece = piece(kind);
      List<Vec3> surface = surface(piece);
      Vec3 point = point(0.25);
      double nearest = surface.stream().mapToDouble(point::distanceTo).min().orElseThrow();
      assertThat(Math.abs(piece.signedDistanceTo(point)))
          .isBetween(nearest - 0.005, nearest + 1e-12);
      assertThat(surface).allMatch(on -> piece.bounds().distanceTo(on) < 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aGapIsNeverMoreThanTheDistanceAndSeldomFarLess(int kind) {
    int apart = 0;
    for (int trial = 0; trial < 150; trial++) {
      Convex piece = piece(kind);
      Cuboid box = box();
      double nearest =
          surface(piece).stream().mapToDouble(box::signedDistanceTo).min().orElseThrow();
      if (piece.signedDistanceTo(box.pose().origin()) > 0) {
        assertThat(piece.gapTo(box).width()).isLessThanOrEqualTo(Math.max(0, nearest) + 1e-12);
        assertThat(nearest < 0.01 || piece.gapTo(box).width() > 0.3 * nearest).isTrue();
        apart += nearest > 0 ? 1 : 0;
      }
    }
    assertThat(apart).isBetween(30, 145);
  }

  @Test
  void theTreeAgreesWithTryingEveryPiece() {
    List<Convex> pieces = IntStream.range(0, 200).mapToObj(i -> piece(i % 3)).toList();
    BoundingTree tree = new BoundingTree(pieces);
    for (int trial = 0; trial < 200; trial++) {
      Vec3 point = point(0.5);
      double least =
          IntStream.range(0, 200)
              .filter(i -> i % 7 != 0)
              .mapToDouble(i -> pieces.get(i).signedDistanceTo(point))
              .min()
              .orElseThrow();
      assertThat(tree.signedDistanceTo(point, i -> i % 7 != 0)).isEqualTo(least);
      assertThat(
              tree.anyNear(
                  point, 0.1, i -> i % 7 != 0 && pieces.get(i).signedDistanceTo(point) < 0.1))
          .isEqualTo(least < 0.1);
    }
  }

  @Test
  void aQuaternionTurnsAsItsTransformDoes() {
    for (int trial = 0; trial < 100; trial++) {
      Transform pose = pose();
      double[] q = pose.quaternion();
      Vec3 axis = Vec3.at(q, 0);
      Vec3 v = point(1);
      assertThat(
              v.plus(axis.cross(axis.cross(v).plus(v.times(q[3]))).times(2))
                  .distanceTo(pose.rotate(v)))
          .isLessThan(1e-12);
    }
  }
}
