import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { demoDigits } from "@spikehedron/experiments/digits";
import { writePatterns } from "@spikehedron/formats";
import { spread, table, times } from "../cells.js";
import { CLI, runNode } from "../run-node.js";
import type { Bench, Findings } from "../section.js";
import { race, ratio, timed, type Contender } from "../timing.js";
import { FLIP } from "../workloads.js";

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
    return [
      spread(bare?.seconds),
      spread(help?.seconds),
      times(ratio(help, bare)),
      spread(store?.seconds),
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
