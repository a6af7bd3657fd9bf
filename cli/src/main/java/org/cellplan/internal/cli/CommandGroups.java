package org.cellplan.internal.cli;

import java.util.Map;
import picocli.CommandLine;

/** The list of commands in {@code --help}, under headings. */
final class CommandGroups {
  /** By the command that starts each group. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          "edit",
          "From a cell to a moving arm",
          "sample",
          "The stages of design, one at a time",
          "compare",
          "Research and other tools");

  private CommandGroups() {}

  static String render(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    help.subcommands()
        .forEach(
            (name, command) -> {
              if (HEADINGS.containsKey(name)) {
                text.append(String.format("%n%s:%n", HEADINGS.get(name)));
              }
              CommandLine.Help.TextTable row =
                  CommandLine.Help.TextTable.forColumns(
                      help.colorScheme(),
                      new CommandLine.Help.Column(23, 2, CommandLine.Help.Column.Overflow.SPAN),
                      new CommandLine.Help.Column(77, 0, CommandLine.Help.Column.Overflow.WRAP));
              CommandLine.Model.UsageMessageSpec usage = command.commandSpec().usageMessage();
              row.addRowValues(
                  name,
                  (usage.header().length > 0 ? usage.header() : usage.description())
                      [0].replace("%n", " ")
                      .strip());
              text.append(row);
            });
    return text.toString();
  }
}
