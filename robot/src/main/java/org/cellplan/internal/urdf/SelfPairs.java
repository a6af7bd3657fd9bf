package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Decides which links must not touch, and fits them closer where their spheres would otherwise keep
 * the arm from configurations that it can take.
 */
final class SelfPairs {
  /** With no SRDF, links this many joints apart are always checked. */
  private static final int FAR_APART = 3;

  private static final double TOO_OFTEN = 0.2;
  private static final double MOSTLY = 0.5;
  private static final double ALWAYS = 0.98;
  private static final double CLOSEST = 1.5e-3;
  private static final int ROUNDS = 2;

  private final Robot robot;
  private final List<Piece> pieces;
  private final Set<String> parallelLinks;
  private final @Nullable Srdf allowed;

  /** {@code pieces} are in the order of their frames; {@code allowed} comes from an SRDF. */
  SelfPairs(Robot robot, List<Piece> pieces, @Nullable Srdf allowed, Set<String> parallelLinks) {
    this.parallelLinks = parallelLinks;
    this.robot = robot;
    this.pieces = new ArrayList<>(pieces);
    this.allowed = allowed;
  }

  /** The arm with its bodies and their pairs; {@code place} starts an error. */
  Robot settle(Workers workers, String place, Consumer<String> notes) {
    List<Robot.Pair> candidates = candidates();
    List<Touching> touching = measure(candidates, workers);
    for (int round = 0; round < ROUNDS && tighten(candidates, touching, workers); round++) {
      touching = measure(candidates, workers);
    }
    List<Robot.Pair> checked = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      Piece near = pieces.get(candidates.get(i).first());
      Piece far = pieces.get(candidates.get(i).second());
      boolean always = touching.get(i).share() >= ALWAYS;
      boolean neighbours = apart(near, far) < (allowed == null ? FAR_APART : 2);
      // A parallel link is swept over its stroke, and so seems to meet the links that it runs
      // beside.
      boolean beside = (isParallel(near) || isParallel(far)) && touching.get(i).share() > TOO_OFTEN;
      if (beside
          || (neighbours && (always || (allowed == null && touching.get(i).grazing() > MOSTLY)))) {
        unchecked.add(near.name() + " and " + far.name());
      } else if (touching.get(i).share() == 1) {
        throw new InputException(
            place
                + ": the links \""
                + near.name()
                + "\" and \""
                + far.name()
                + "\" are within "
                + Numbers.mm(near.fit().closest() + far.fit().closest())
                + " of each other in every posture tried. If they cannot collide, give an \"srdf\""
                + " with the line <disable_collisions link1=\""
                + near.name()
                + "\" link2=\""
                + far.name()
                + "\"/>");
      } else {
        checked.add(candidates.get(i));
      }
    }
    if (!unchecked.isEmpty()) {
      notes.accept(
          "these links lie against each other, so only the joints' ranges keep them apart: "
              + String.join("; ", unchecked));
    }
    return robot.withBodies(pieces.stream().map(Piece::body).toList(), checked);
  }

  private List<Robot.Pair> candidates() {
    List<Robot.Pair> pairs = new ArrayList<>();
    for (int a = 0; a < pieces.size(); a++) {
      for (int b = a + 1; b < pieces.size(); b++) {
        int apart = apart(pieces.get(a), pieces.get(b));
        if (allowed == null
            ? apart >= 2
            : apart >= 1 && !allowed.letsTouch(pieces.get(a).name(), pieces.get(b).name())) {
          pairs.add(new Robot.Pair(a, b));
        }
      }
    }
    return pairs;
  }

  /**
   * The hinges between two links. An axis with no link before its follower makes one hinge with it.
   */
  private int apart(Piece near, Piece far) {
    return far.frame()
        - near.frame()
        - (int)
            robot.followers().stream()
                .mapToInt(follower -> follower.frame() - 1)
                .filter(
                    frame ->
                        frame > near.frame()
                            && frame < far.frame()
                            && pieces.stream().noneMatch(piece -> piece.frame() == frame))
                .count();
  }

  private boolean isParallel(Piece piece) {
    return parallelLinks.contains(piece.name());
  }

  private List<Touching> measure(List<Robot.Pair> pairs, Workers workers) {
    return workers.map(
        pairs.size(),
        i ->
            Touching.of(
                robot,
                pieces.get(pairs.get(i).first()).body(),
                pieces.get(pairs.get(i).second()).body()));
  }

  /** Whether any piece was fitted closer. */
  private boolean tighten(List<Robot.Pair> pairs, List<Touching> touching, Workers workers) {
    List<Piece> closer =
        workers.map(
            pieces.size(),
            index -> {
              Piece piece = pieces.get(index);
              Set<Sphere> loose =
                  IntStream.range(0, pairs.size())
                      .filter(i -> pairs.get(i).first() == index || pairs.get(i).second() == index)
                      .mapToObj(touching::get)
                      .filter(pair -> pair.grazing() > TOO_OFTEN)
                      .flatMap(pair -> pair.loose().stream())
                      .filter(piece.fit().spheres()::contains)
                      .collect(Collectors.toSet());
              return new Piece(
                  piece.name(),
                  piece.frame(),
                  piece.fit().tightened(loose, Math.max(CLOSEST, piece.fit().closest() / 2)));
            });
    boolean changed =
        IntStream.range(0, pieces.size())
            .anyMatch(i -> closer.get(i).fit().closest() < pieces.get(i).fit().closest());
    Collections.copy(pieces, closer);
    return changed;
  }
}
