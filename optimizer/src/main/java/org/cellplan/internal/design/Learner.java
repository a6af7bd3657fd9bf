package org.cellplan.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.sampling.ActiveSampler;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.search.ExecutionContext;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.cellplan.internal.task.Progress;
import org.jspecify.annotations.Nullable;

/** Samples legs and trains the surrogate, through a cache where there is one. */
final class Learner {
  private final Workspace workspace;
  private final Settings settings;
  private final ExecutionContext context;
  private final @Nullable Path cache;

  /** A surrogate with the data that it was trained on. */
  record Knowledge(Dataset data, Surrogate surrogate) {}

  Learner(Workspace workspace, Settings settings, ExecutionContext context, @Nullable Path cache) {
    this.workspace = workspace;
    this.settings = settings;
    this.context = context;
    this.cache = cache;
  }

  Knowledge fromRandomLegs(int count, BooleanSupplier enough) {
    SampleSource source =
        new SampleSource(workspace, settings.planner(), Sampling.LAYOUTS, settings.seed());
    LearningCache entry =
        cache == null ? null : new LearningCache(cache, source.info(), count, context.progress());
    Knowledge knowledge = entry == null ? null : entry.recall();
    if (knowledge == null) {
      knowledge =
          train(
              source.take(count, enough, context.workers(), context.progress()),
              context.progress());
      if (entry != null && knowledge.data().samples().size() == count) {
        entry.remember(knowledge);
      }
    }
    context.progress().note(knowledge.surrogate().summary());
    return knowledge;
  }

  /** Plans up to {@code count} legs of some layouts, which the known rows say least about. */
  List<LegSample> legsOf(List<Layout> layouts, List<LegSample> known, int count) {
    return new ActiveSampler(workspace, settings.planner(), settings.seed())
        .take(layouts, known, count, context.workers());
  }

  /** Trains afresh on the known rows and some more. */
  Knowledge trained(List<LegSample> known, List<LegSample> more) {
    return train(
        Dataset.of(workspace.cell(), Stream.concat(known.stream(), more.stream()).toList()),
        Progress.SILENT);
  }

  private Knowledge train(Dataset data, Progress progress) {
    return new Knowledge(
        data,
        Training.train(
            data, TrainingOptions.DEFAULT, settings.seed(), context.workers(), progress));
  }
}
