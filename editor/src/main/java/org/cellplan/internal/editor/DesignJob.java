package org.cellplan.internal.editor;

import java.util.List;
import java.util.function.Supplier;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.ListenerProgress;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.UserException;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** One design, running on its own thread, which the page asks after. */
final class DesignJob {
  private final TerminationCondition termination = TerminationCondition.endless();
  private String stage = "check";
  private double share;
  private List<double[]> front = List.of();
  private @Nullable DesignResult result;
  private @Nullable ArrayNode problems;

  /** {@code written} is the cell as the page has it. */
  DesignJob(Supplier<Cell> cell, Fields written, EffortLevel effort) {
    Thread thread = new Thread(() -> run(cell, written, effort), "cellplan-design");
    thread.setDaemon(true);
    thread.start();
  }

  /** It goes on to verify the best so far. */
  DesignJob stop() {
    termination.cancel();
    return this;
  }

  synchronized ObjectNode describe() {
    ObjectNode data =
        Json.object()
            .put("stage", stage)
            .put("share", share)
            .put("isOver", result != null || problems != null);
    data.set("front", Json.tree(front));
    if (problems != null) {
      data.set("problems", problems);
    }
    ArrayNode layouts = data.putArray("layouts");
    for (VerifiedLayout layout : result == null ? List.<VerifiedLayout>of() : result.layouts()) {
      layouts
          .addObject()
          .put("id", layout.id())
          .put("area", layout.score().area())
          .put("time", layout.score().time());
    }
    return data;
  }

  synchronized ObjectNode choose(int index) {
    if (result == null || index >= result.layouts().size()) {
      throw new InputException("the design has no such layout");
    }
    VerifiedLayout layout = result.layouts().get(index);
    return Spots.of(layout.layout()).set("scene", Spots.scene(result.cell(), layout));
  }

  private synchronized boolean hear(String name, double done) {
    stage = name;
    share = done;
    return true;
  }

  private synchronized void show(List<double[]> layouts) {
    front = layouts;
  }

  private void run(Supplier<Cell> cell, Fields written, EffortLevel effort) {
    Progress progress =
        new ListenerProgress(this::hear, termination) {
          @Override
          public void front(List<double[]> layouts) {
            show(layouts);
          }
        };
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      finish(
          new Designer(cell.get(), Settings.of(1, effort), workers, progress, termination, null)
              .design(),
          null);
    } catch (UserException e) {
      finish(null, Problems.of(e, written));
    } catch (RuntimeException | OutOfMemoryError e) {
      finish(
          null,
          Json.object().arrayNode().add(Problems.one(null, "this is a fault of cellplan: " + e)));
    }
  }

  private synchronized void finish(@Nullable DesignResult found, @Nullable ArrayNode failure) {
    result = found;
    problems = failure;
  }
}
