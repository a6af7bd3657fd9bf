package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cellplan.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  private static final String PRESS_TAB =
      """
      . "$1"
      COMP_LINE="cellplan $2" COMP_WORDS=(cellplan $2) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_cellplan 2>/dev/null
      echo "${COMPREPLY[@]}"
      """;

  private static Path script;

  @BeforeAll
  static void generate(@TempDir Path folder) throws Exception {
    Outside.require(Outside.runs("bash", "-c", "((BASH_VERSINFO >= 4))"), "bash 4");
    script = folder.resolve("cellplan.bash");
    Files.writeString(script, Invocation.succeeding("generate-completion").out());
  }

  @ParameterizedTest
  @CsvSource({
    "design --eff, --effort",
    "design --effort q, quick",
    "design --algorithm k, kawabe",
    "design --planner ompl-b, ompl-bitstar",
    "export --format mo, moveit-scene",
    "train --model l, lasso",
    "compare --models l, lasso",
    "schedule --model l, lemma1",
    "simulate-robot --model n, niryo-ned niryo-ned2"
  })
  void bashOffersOptionsAndTheirValues(String typed, String offered) throws Exception {
    assertThat(Outside.output("bash", "-c", PRESS_TAB, "_", script.toString(), typed).strip())
        .isEqualTo(offered);
  }
}
