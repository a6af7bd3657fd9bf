package org.cellplan.internal.cli;

import org.cellplan.internal.io.InputException;
import picocli.CommandLine.Command;

@Command(name = "train", hidden = true)
final class TrainCommand extends Subcommand {
  @Override
  void execute(ConsoleProgress progress) {
    throw new InputException("this command is not built yet");
  }
}
