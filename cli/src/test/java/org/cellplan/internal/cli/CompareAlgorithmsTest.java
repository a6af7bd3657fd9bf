package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

class CompareAlgorithmsTest {
  private static final String LIM_1 = Cells.file("lim-1").toString();

  @TempDir Path folder;

  /** Options are split at spaces, and paths are not. */
  private static Invocation run(String command, String options, Object... more) {
    return Invocation.of(
        Stream.concat(Arrays.stream((command + " " + options).split(" ", -1)), Arrays.stream(more))
            .toArray());
  }

  @Test
  void theJsonTheCsvAndThePlotTellOfTheSameRuns() throws Exception {
    Path cell =
        Files.writeString(
            folder.resolve("cell.json"),
            Files.readString(Path.of(LIM_1)).replace("lim-1", "=a<b>,c"));
    Path csv = folder.resolve("runs.csv");
    Path svg = folder.resolve("plot.svg");
    String options =
        "--algorithms default,pso --encodings sequence-pair,b-star-tree --seeds 3 --seed 7"
            + " --evaluations 1000 --json";
    JsonNode document =
        run("compare-algorithms", options + " --threads 2", cell, "--out", csv, "--plot", svg)
            .json();
    assertThat(run("compare-algorithms", options + " --threads 1", cell).json())
        .isEqualTo(document);

    JsonNode algorithms = document.at("/cells/0/algorithms");
    assertThat(algorithms.findValuesAsString("algorithm"))
        .containsExactly("default", "pso", "pso/b-star-tree");
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines)
        .hasSize(10)
        .startsWith("cell,evaluator,algorithm,seed,evaluations,layouts,hypervolume,igd");
    assertThat(lines.get(4)).startsWith("\"'=a<b>,c\",izui,pso,7,1000,");
    double[] igds =
        lines.subList(4, 7).stream()
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .sorted()
            .toArray();
    assertThat(igds).doesNotHaveDuplicates();
    assertThat(algorithms.at("/1/igd/median").doubleValue()).isEqualTo(igds[1]);
    assertThat(algorithms.at("/1/convergence/19/igd").doubleValue()).isEqualTo(igds[1]);
    assertThat(algorithms.at("/1/runningMetric/4/19/igd").doubleValue()).isZero();
    assertThat(algorithms.at("/1/runningMetric/4/3/igd").doubleValue()).isPositive();

    Document plot = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(plot.getDocumentElement().getTextContent())
        .contains("=a<b>,c", "Running metric: pso/b-star-tree", "to 600");
  }

  @Test
  void anAlgorithmThatFindsNothingIsShownAsSuch() throws IOException {
    // Packed against so small a footprint, the stations are too near to reach.
    Path cell =
        Files.writeString(
            folder.resolve("near.json"),
            """
            {"robot": {"model": "niryo-ned", "width": 20, "depth": 20}, "components": [
              {"name": "t", "role": "table", "width": 20, "depth": 20, "height": 20},
              {"name": "b", "role": "box", "width": 20, "depth": 20, "height": 20}]}\
            """);
    Path svg = folder.resolve("plot.svg");
    String options = "--algorithms kawabe --seeds 2 --evaluations 1000 --evaluator izui";
    assertThat(run("compare-algorithms", options, cell, "--plot", svg).out())
        .containsPattern("near +kawabe +0.000 +0.000 +- +- +2\n");
    assertThat(
            run("compare-algorithms", options + " --json", cell)
                .json()
                .at("/cells/0/algorithms/0/igd/median")
                .isNull())
        .isTrue();
    assertThat(svg).content().doesNotContain("NaN", "Infinity");
  }

  @Test
  void searchRunsTheChosenAlgorithmInTheChosenEncoding() {
    JsonNode found =
        run(
                "search",
                "--evaluator izui --algorithm abc --encoding b-star-tree --evaluations 1000 --json",
                LIM_1,
                "--out",
                folder.resolve("found.json"))
            .json();
    assertThat(found.findValue("algorithm").asString()).isEqualTo("abc/b-star-tree");
    assertThat(found.get("layouts")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "search | --algorithm psp | did you mean \"pso\"?",
        "search | --encoding b-star-tree | it goes with ga, de, abc, css, pso, random",
        "design | --algorithm ga | It serves only: cellplan search",
        "compare-algorithms | --algorithms izui --encodings b-star-tree | does not go with"
            + " --algorithm izui",
        "compare-algorithms | --algorithms , | choose from default",
        "compare-algorithms | --seeds 0 | --seeds must be from 1",
        "compare-algorithms | --evaluator exact | cannot be planned",
        "compare-algorithms | --out same --plot ./same | name the same file"
      })
  void aBadChoiceIsExplained(String command, String options, String message) {
    Invocation answer = run(command, options, LIM_1);
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains(message);
  }
}
