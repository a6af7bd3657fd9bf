package org.cellplan.internal.cli;

import org.cellplan.internal.io.InputException;
import picocli.CommandLine.Command;

@Command(name = "simulate-robot", hidden = true)
final class SimulateRobotCommand extends Subcommand {
  @Override
  void execute(ConsoleProgress progress) {
    throw new InputException("this command is not built yet");
  }
}
