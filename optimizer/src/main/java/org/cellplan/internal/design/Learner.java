package org.cellplan.internal.design;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.DatasetCsv;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.sampling.LegSampler;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.search.Crew;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.SurrogateFile;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.jspecify.annotations.Nullable;

/** Samples legs and trains the surrogate, through a cache where there is one. */
final class Learner {
  private final Workspace workspace;
  private final Settings settings;
  private final Crew crew;
  private final @Nullable Path cache;

  /** A surrogate with the data that it was trained on. */
  record Knowledge(Dataset data, Surrogate surrogate) {}

  Learner(Workspace workspace, Settings settings, Crew crew, @Nullable Path cache) {
    this.workspace = workspace;
    this.settings = settings;
    this.crew = crew;
    this.cache = cache;
  }

  Knowledge fromRandomLegs(int count, BooleanSupplier enough) {
    SampleSource source =
        new SampleSource(workspace, settings.planner(), Sampling.LAYOUTS, settings.seed());
    Path entry =
        cache == null
            ? null
            : cache.resolve(
                Checksums.ofText(
                        Json.text(source.info().withRows(0, count, "").toJson()) + buildStamp())
                    .substring(0, 32));
    Knowledge knowledge =
        entry == null || !Files.exists(entry.resolve("model")) ? null : recall(entry);
    if (knowledge == null) {
      knowledge = train(source.take(count, enough, crew.workers(), crew.progress()));
      if (entry != null && knowledge.data().samples().size() == count) {
        remember(entry, source.info(), knowledge);
      }
    }
    crew.progress().note(knowledge.surrogate().summary());
    return knowledge;
  }

  /** Adds the legs of some layouts to the data, and trains again. */
  Knowledge fromLayouts(Knowledge known, List<Layout> layouts) {
    List<LegSample> rows = new ArrayList<>(known.data().samples());
    crew.progress().begin("resample", layouts.size());
    crew.workers()
        .map(
            layouts.size(),
            i -> {
              List<LegSample> legs =
                  new LegSampler(workspace, settings.planner(), Sampling.LAYOUTS, settings.seed())
                      .legsOf(layouts.get(i));
              crew.progress().advance(1);
              return legs;
            })
        .forEach(rows::addAll);
    Knowledge knowledge = train(Dataset.of(workspace.cell(), rows));
    crew.progress().note(knowledge.surrogate().summary());
    return knowledge;
  }

  private Knowledge train(Dataset data) {
    return new Knowledge(
        data,
        Training.train(
            data, TrainingOptions.DEFAULT, settings.seed(), crew.workers(), crew.progress()));
  }

  private @Nullable Knowledge recall(Path entry) {
    try {
      Path csv = entry.resolve("legs.csv");
      Surrogate surrogate = SurrogateFile.read(entry.resolve("model"));
      DatasetInfo.read(DatasetInfo.beside(csv)).requireIntact(csv);
      Knowledge knowledge = new Knowledge(DatasetReader.read(csv, workspace.cell()), surrogate);
      crew.progress().note("samples and surrogate come from the cache in " + entry);
      return knowledge;
    } catch (InputException damaged) {
      crew.progress().note("the cache is not used: " + damaged.getMessage());
      return null;
    }
  }

  private void remember(Path entry, DatasetInfo sequence, Knowledge knowledge) {
    try {
      Path csv = entry.resolve("legs.csv");
      Dataset data = knowledge.data();
      AtomicFiles.writeText(
          csv,
          DatasetCsv.header(workspace.robot())
              + data.samples().stream().map(DatasetCsv::line).collect(Collectors.joining()));
      Json.write(
          DatasetInfo.beside(csv),
          sequence.withRows(0, data.samples().size(), data.checksum()).toJson());
      SurrogateFile.write(knowledge.surrogate(), entry.resolve("model"));
    } catch (InputException unwritable) {
      crew.progress().note("nothing was cached: " + unwritable.getMessage());
    }
  }

  /** Changes when the code that samples or trains does. */
  private static String buildStamp() {
    return Stream.of(Workspace.class, SampleSource.class, Training.class)
        .map(
            type -> {
              try {
                Path code =
                    Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
                return Files.isRegularFile(code) ? Checksums.ofFile(code) : code.toString();
              } catch (URISyntaxException e) {
                throw new IllegalStateException(e);
              }
            })
        .collect(Collectors.joining());
  }
}
