package org.cellplan.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.UserException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cellplan} command. */
@Command(
    name = "cellplan",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Lays out a robot work cell, and verifies each layout with a collision-free, timed"
            + " trajectory.",
    footer = {
      "",
      "Example:",
      "  cellplan design datasets/cells/kawabe-10.json",
      "",
      "Exit status: 0 done; 2 bad input; 3 no feasible layout; 4 the robot refused or failed; 1 a"
          + " fault of cellplan."
    })
public final class Main {
  private static final int FAULT = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          EditCommand.class,
          InitCommand.class,
          CheckCommand.class,
          DesignCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          RunCommand.class,
          SimulateRobotCommand.class,
          SampleCommand.class,
          MergeCommand.class,
          TrainCommand.class,
          SearchCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          CompareAlgorithmsCommand.class,
          PlanCommand.class,
          ScheduleCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // Nearly every command needs these, which are slow to start, and a second core is idle as yet.
    Thread early =
        new Thread(
            () -> {
              Json.text(Json.parse("{\"a\": [1.5]}", "").node());
              Checksums.start();
            });
    early.setDaemon(true);
    early.start();
    System.exit(run(arguments, utf8(System.out), utf8(System.err)));
  }

  /** Runs one command, and gives its exit status. */
  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    Errors errors = new Errors(List.of(arguments), out, err);
    try {
      return commandLine(needed(arguments))
          .setOut(out)
          .setErr(err)
          .setParameterExceptionHandler((failure, unused) -> errors.usage(failure))
          .setExecutionExceptionHandler((failure, command, parsed) -> errors.report(failure))
          .execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      return errors.report(failure);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading every command's options takes a fifth of a second, so one that is named is read alone.
   */
  private static List<Class<?>> needed(String[] arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(Subcommand.class::isAssignableFrom)
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    line.getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
    line.getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandGroups::render);
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Turns failures into messages and exit statuses. */
  private record Errors(List<String> arguments, PrintWriter out, PrintWriter err) {
    int usage(CommandLine.ParameterException failure) {
      say(String.valueOf(failure.getMessage()), BAD_INPUT);
      CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
      CommandLine command = failure.getCommandLine();
      err.println(
          arguments.isEmpty()
              ? command.getUsageMessage()
              : "See: " + command.getCommandSpec().qualifiedName() + " --help");
      return BAD_INPUT;
    }

    int report(Throwable failure) {
      if (arguments.contains("--debug")) {
        failure.printStackTrace(err);
      }
      if (failure instanceof UserException known) {
        return say(String.valueOf(known.getMessage()), known.exitStatus());
      }
      return say(
          failure instanceof OutOfMemoryError
              ? "out of memory; allow more with JAVA_OPTS=-Xmx4g"
              : "this is a fault of cellplan: " + failure + "; --debug shows where",
          FAULT);
    }

    private int say(String message, int status) {
      message
          .lines()
          .forEach(
              line ->
                  err.println(
                      (line.startsWith(" ") ? "" : "cellplan: ") + TextTable.printable(line)));
      if (arguments.contains("--json")) {
        out.print(Json.text(Json.object().put("error", message).put("exitStatus", status)));
      }
      return status;
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "cellplan "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
