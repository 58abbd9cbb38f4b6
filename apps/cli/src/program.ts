import { Command } from "commander";
import { addCommand } from "./commands/add/flags.js";
import { checkCommand } from "./commands/check/flags.js";
import { checkShapeCommand } from "./commands/check-shape/flags.js";
import { demoCommand } from "./commands/demo/flags.js";
import { exportCommand } from "./commands/export/flags.js";
import { figureCommand } from "./commands/figure/flags.js";
import { forgetCommand } from "./commands/forget/flags.js";
import { infoCommand } from "./commands/info/flags.js";
import { mergeCommand } from "./commands/merge/flags.js";
import { playCommand } from "./commands/play/flags.js";
import { readCommand } from "./commands/read/flags.js";
import { recallCommand } from "./commands/recall/flags.js";
import { repairCommand } from "./commands/repair/flags.js";
import { storeCommand } from "./commands/store/flags.js";
import { sweepCommand } from "./commands/sweep/flags.js";
import { workerCommand } from "./commands/worker/flags.js";
import { examples } from "./flags/help/examples.js";
import { helpLayout } from "./flags/help/help-layout.js";
import { hideRedisUrls } from "./flags/redis.js";
import { version } from "./version.js";

/** The module that does a command's work. `action` gets the arguments, and then the flags. */
type ActionModule = Promise<{ action(...args: unknown[]): Promise<void> | void }>;

/** Each command's flags, and its action, which is imported on demand to keep `--help` quick. */
const COMMANDS: Record<string, readonly (readonly [() => Command, () => ActionModule])[]> = {
  "Store and recall:": [
    [demoCommand, () => import("./commands/demo/action.js")],
    [readCommand, () => import("./commands/read/action.js")],
    [checkCommand, () => import("./commands/check/action.js")],
    [storeCommand, () => import("./commands/store/action.js")],
    [recallCommand, () => import("./commands/recall/action.js")],
    [playCommand, () => import("./commands/play/action.js")],
  ],
  "Work with a memory file:": [
    [infoCommand, () => import("./commands/info/action.js")],
    [addCommand, () => import("./commands/add/action.js")],
    [forgetCommand, () => import("./commands/forget/action.js")],
    [repairCommand, () => import("./commands/repair/action.js")],
    [exportCommand, () => import("./commands/export/action.js")],
  ],
  "Run experiments:": [
    [figureCommand, () => import("./commands/figure/action.js")],
    [sweepCommand, () => import("./commands/sweep/action.js")],
    [mergeCommand, () => import("./commands/merge/action.js")],
    [workerCommand, () => import("./commands/worker/action.js")],
  ],
  "Other commands:": [[checkShapeCommand, () => import("./commands/check-shape/action.js")]],
};

/** The `spikehedron` command. It throws rather than exits. */
export function createProgram(): Command {
  const program = new Command("spikehedron")
    .description("Store memories in a spiking neural network, and recall them from noisy cues.")
    .version(version(), "-V, --version", "print the version")
    .helpOption("-h, --help", "show this help")
    .configureHelp(helpLayout)
    .configureOutput({ outputError: (message, write) => write(hideRedisUrls(message)) })
    .exitOverride();
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const [declare, load] of commands) {
      const command = declare().copyInheritedSettings(program);
      command.action(async (...args: unknown[]) => (await load()).action(...args));
      program.addCommand(command.showHelpAfterError(`See spikehedron ${command.name()} --help.`));
    }
  }
  return program
    .helpCommand("help [command]", "show the help of a command")
    .showHelpAfterError("See spikehedron --help.")
    .addHelpText(
      "after",
      examples("demo", "store patterns.csv -o memory.npz", "recall memory.npz cues.csv"),
    );
}
