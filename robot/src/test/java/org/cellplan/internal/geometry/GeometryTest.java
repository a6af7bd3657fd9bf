package org.cellplan.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
  @Test
  void wholeNumbersAreThoseOfRint() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 2000; trial++) {
      double any = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-3, 60));
      for (double value : new double[] {any, Math.floor(any) + 0.5}) {
        assertThat(Scalars.whole(value)).isEqualTo(Math.rint(value) + 0.0);
      }
    }
    assertThat(Scalars.whole(Double.NaN)).isNaN();
  }

  @Test
  void trigonometryMatchesTheLibrary() {
    SplittableRandom random = new SplittableRandom(1);
    double[] sinCos = new double[2];
    for (int i = 0; i < 5000; i++) {
      double angle = random.nextDouble(-14, 14);
      Angles.sinCos(angle, sinCos);
      assertThat(sinCos)
          .containsExactly(new double[] {Math.sin(angle), Math.cos(angle)}, within(1e-14));
      double x = random.nextDouble(-1, 1);
      double y = random.nextDouble(-1, 1);
      assertThat(Angles.atan2(y, x)).isCloseTo(Math.atan2(y, x), within(1e-14));
    }
  }

  @Test
  void rollPitchYawTurnsAboutFixedAxes() {
    // A quarter roll takes y to z, and a quarter pitch then takes z to x.
    assertThat(
            Transform.rollPitchYaw(new Vec3(Math.PI / 2, Math.PI / 2, 0))
                .apply(Vec3.Y)
                .distanceTo(Vec3.X))
        .isLessThan(1e-15);
    assertThat(
            Transform.rollPitchYaw(new Vec3(0, Math.PI / 2, Math.PI / 2))
                .apply(Vec3.Z)
                .distanceTo(Vec3.Y))
        .isLessThan(1e-15);
  }

  @Test
  void anInverseUndoesItsTransform() {
    Transform moved = Transform.rollPitchYaw(new Vec3(0.3, -1.1, 2)).withOrigin(new Vec3(1, 2, 3));
    Vec3 point = new Vec3(-4, 5, 0.5);
    assertThat(moved.inverse().apply(moved.apply(point)).distanceTo(point)).isLessThan(1e-14);
  }

  @Test
  void signedDistanceIsTheDepthInside() {
    Block block = Block.standingOn(Vec3.ZERO, 4, 6, 10);
    assertThat(block.signedDistanceTo(new Vec3(1.5, 0, 5))).isEqualTo(-0.5);
    assertThat(block.signedDistanceTo(new Vec3(5, 7, 5))).isEqualTo(5);
  }

  @Test
  void anAxisStepIsTheNextRoundValue() {
    assertThat(DoubleStream.of(1, 1.01, 2, 4.9, 5.1, 0.03, 700).map(Scalars::roundStep).toArray())
        .containsExactly(new double[] {1, 2, 2, 5, 10, 0.05, 1000}, within(1e-12));
  }
}
