import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command, Option } from "commander";
import { describeMachine } from "./describe-machine.js";
import { readPage, writePage } from "./page.js";
import { findPeers } from "./peers.js";
import { Disagreement, type Findings, type Section } from "./section.js";
import { bandwidth } from "./sections/bandwidth.js";
import { commands } from "./sections/commands.js";
import { million } from "./sections/million.js";
import { reading } from "./sections/reading.js";
import { mnist, random } from "./sections/recall.js";
import { rule } from "./sections/rule.js";
import { scaling } from "./sections/scaling.js";
import { sweep } from "./sections/sweep.js";
import { synapses } from "./sections/synapses.js";

const DOCS = fileURLToPath(new URL("../../../docs", import.meta.url));
const sections: Record<string, Section> = {
  synapses,
  million,
  mnist,
  random,
  rule,
  commands,
  reading,
  scaling,
  bandwidth,
  sweep,
};
const all = Object.keys(sections);

const program = new Command("npm run bench --")
  .description("Times spikehedron beside Brian2 and numpy. $PYTHON chooses their interpreter.")
  .addArgument(new Argument("[sections...]", "all by default").choices(all))
  .option("--quick", "small sizes and single runs, to see that it works")
  .addOption(new Option("--write", "put the results into docs/performance.md").conflicts("quick"))
  .parse();
const { quick = false, write } = program.opts<{ quick?: boolean; write?: boolean }>();
const chosen = all.filter((name) => program.args.length === 0 || program.args.includes(name));

const peers = findPeers();
const machine = describeMachine(peers);
if (write && chosen.length < all.length && !readPage(DOCS).includes(`\n${machine}\n`)) {
  program.error("error: the page was measured on another machine. Write all of the sections.");
}
console.log(machine);

const blocks = new Map<string, Findings>([["machine", { markdown: machine }]]);
const folder = mkdtempSync(join(tmpdir(), "spikehedron-bench-"));
try {
  for (const name of chosen) {
    console.error(`\nMeasuring ${name}…`);
    const findings = await sections[name]({ quick, peers, folder });
    peers.dismiss();
    console.log(`\n${findings.markdown}`);
    blocks.set(name, findings);
  }
  if (write) await writePage(DOCS, blocks);
} catch (error) {
  if (!(error instanceof Disagreement)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
} finally {
  peers.dismiss();
  rmSync(folder, { recursive: true, force: true });
}
