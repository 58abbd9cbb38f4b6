import { Command } from "commander";
import { demoCommand } from "./commands/demo.js";
import { version } from "./version.js";

/** Each only declares its flags. Its work is imported when it runs, which keeps `--help` quick. */
const COMMANDS = [demoCommand];

/** The `spikehedron` command. It throws rather than exits. */
export function createProgram(): Command {
  const program = new Command("spikehedron")
    .description("Store memories in a spiking neural network, and recall them from noisy cues.")
    .version(version(), "-V, --version", "print the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show the help of a command")
    .exitOverride();
  for (const create of COMMANDS) {
    const command = create().copyInheritedSettings(program);
    program.addCommand(command.showHelpAfterError(`See spikehedron ${command.name()} --help.`));
  }
  return program.showHelpAfterError("See spikehedron --help.");
}
