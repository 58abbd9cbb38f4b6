import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { demoDigits } from "@spikehedron/experiments/digits";
import { writePatterns } from "@spikehedron/formats";
import { spread, table, times, verdict, type Target } from "../cells.js";
import { CLI, runNode } from "../run-node.js";
import type { Bench, Findings } from "../section.js";
import { median, race, ratio, timed, type Contender } from "../timing.js";
import { FLIP } from "../workloads.js";

const HELP: Target = { bound: "≤", must: 2, unit: "×" };
const STORE: Target = { bound: "≤", must: 1.5, aim: 0.5, unit: " s" };
const BUNDLE = fileURLToPath(new URL("../../../../dist/bin/main.js", import.meta.url));

export async function commands({ quick, folder }: Bench): Promise<Findings> {
  const [digits, memory] = [join(folder, "digits.npy"), join(folder, "memory.npz")];
  writeFileSync(digits, await writePatterns(demoDigits(), { format: "npy" }));

  async function column(cli: string): Promise<string[]> {
    if (!existsSync(cli)) return ["skipped"];
    const command = (...args: string[]): Contender<string> => timed(() => runNode(...args));
    const { bare, help, store, recall, demo } = await race(
      {
        bare: command("-e", "0"),
        help: command(cli, "--help"),
        store: command(cli, "store", digits, "-o", memory),
        recall: command(cli, "recall", memory, digits, "--flip", `${FLIP}`),
        demo: command(cli, "demo"),
      },
      { rounds: quick ? 1 : 11 },
    );
    const slowdown = ratio(help, bare);
    return [
      spread(bare?.seconds),
      spread(help?.seconds),
      `${times(slowdown)} (${verdict(slowdown, HELP)})`,
      spread(store?.seconds),
      verdict(median(store?.seconds ?? []), STORE),
      spread(recall?.seconds),
      spread(demo?.seconds),
    ];
  }

  const columns = [await column(BUNDLE), await column(CLI)];
  const names = [
    "`node -e 0`",
    "`--help`",
    "… over `node -e 0`",
    "`store` of ten digits, with tuning",
    "… against its target",
    "`recall` of ten noisy digits",
    "`demo`",
  ];
  return {
    markdown: table("Whole commands, from the start of the process to its end.", [
      ["Command", "Bundled", "As separate packages"],
      ...names.map((name, i) => [name, ...columns.map((cells) => cells[i] ?? "")]),
    ]),
  };
}
