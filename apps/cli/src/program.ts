import { Command } from "commander";
import { addCommand } from "./commands/add.js";
import { checkCommand } from "./commands/check.js";
import { demoCommand } from "./commands/demo.js";
import { exportCommand } from "./commands/export.js";
import { figureCommand } from "./commands/figure.js";
import { forgetCommand } from "./commands/forget.js";
import { infoCommand } from "./commands/info.js";
import { mergeCommand } from "./commands/merge.js";
import { recallCommand } from "./commands/recall.js";
import { repairCommand } from "./commands/repair.js";
import { storeCommand } from "./commands/store.js";
import { sweepCommand } from "./commands/sweep.js";
import { workerCommand } from "./commands/worker.js";
import { examples } from "./flags/examples.js";
import { version } from "./version.js";

/** Each only declares its flags. Its work is imported when it runs, which keeps `--help` quick. */
const COMMANDS = [
  demoCommand,
  checkCommand,
  storeCommand,
  recallCommand,
  infoCommand,
  addCommand,
  forgetCommand,
  repairCommand,
  exportCommand,
  figureCommand,
  sweepCommand,
  mergeCommand,
  workerCommand,
];

/** The `spikehedron` command. It throws rather than exits. */
export function createProgram(): Command {
  const program = new Command("spikehedron")
    .description("Store memories in a spiking neural network, and recall them from noisy cues.")
    .version(version(), "-V, --version", "print the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show the help of a command")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride();
  for (const create of COMMANDS) {
    const command = create().copyInheritedSettings(program);
    program.addCommand(command.showHelpAfterError(`See spikehedron ${command.name()} --help.`));
  }
  return program
    .showHelpAfterError("See spikehedron --help.")
    .addHelpText(
      "after",
      examples("demo", "store patterns.csv -o memory.npz", "recall memory.npz cues.csv"),
    );
}
