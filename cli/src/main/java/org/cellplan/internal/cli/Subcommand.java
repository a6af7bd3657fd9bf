package org.cellplan.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.UserException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** What every command has: help, {@code --json}, {@code --debug}, progress and a way to answer. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    requiredOptionMarker = '*',
    optionListHeading = "Options (* is required):%n")
abstract class Subcommand implements Runnable {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--json",
      order = 900,
      description = "Print one JSON document on standard output.")
  boolean json;

  @Option(names = "--debug", order = 901, description = "Show the stack trace of a failure.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 902,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the job. A failure that is the user's to mend is thrown as a {@link UserException}. */
  abstract void execute(ConsoleProgress progress);

  @Override
  public final void run() {
    try (ConsoleProgress progress = new ConsoleProgress(err())) {
      execute(progress);
    }
  }

  /** Ends the progress, and prints the answer in the form that was asked for. */
  final void answer(ConsoleProgress progress, JsonNode document, String text) {
    progress.close();
    out().print(json ? Json.text(document) : text);
    out().flush();
  }

  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  /** Refuses an option's value outside a range. */
  static long inRange(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InputException(
          option + " must be from " + least + " to " + most + ", but is " + value);
    }
    return value;
  }

  /** Refuses to write over a file that the command reads. */
  static void requireDistinct(Path out, Path input) {
    try {
      if (Files.exists(out) && Files.exists(input) && Files.isSameFile(out, input)) {
        throw new InputException(
            out + ": --out names a file that this command reads; choose another");
      }
    } catch (IOException e) {
      throw InputException.of(out, "write", e);
    }
  }
}
