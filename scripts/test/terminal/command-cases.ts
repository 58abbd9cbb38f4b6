import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type TestContext } from "vitest";
import { ROOT } from "../../repository.js";
import { redisServer, startRedis } from "../start-redis.js";
import type { UserFolder } from "../user-folder.js";
import { startTerminal, succeed } from "./start-terminal.js";

export const SWEEP = "--neurons 40 --load 0.1 --flip 0.05 --reset 1.5";

/** Runs the case's own command on a terminal, and gives the text that it leaves there. */
type Run = (args: string) => Promise<string>;
type Case = (run: Run, context: TestContext) => Promise<void>;

/**
 * For each command, what a user does with it on a terminal. Together the cases reach each part that
 * needs a file or a package of its own. All may use memory.npz, which holds patterns.csv.
 */
export function commandCases(folder: UserFolder): Record<string, Record<string, Case>> {
  const signature = (file: string) => readFileSync(folder.path(file), "latin1").slice(1, 4);
  const matchesIn = (json: string) =>
    JSON.parse(json).results.map(({ match }: { match: number }) => match);
  const matches = async (args: string) => {
    await succeed(folder, `spikehedron recall ${args} --json > results.json`);
    return matchesIn(folder.read("results.json"));
  };
  cpSync(join(ROOT, "docs/examples/dodecahedra.js"), folder.path("dodecahedra.js"));

  return {
    demo: {
      async "draws the digits, and a PNG with text"(run) {
        const text = await run("--picture demo.png");
        expect(text).toMatch(/stored +cue +recalled\n[⠀-⣿][^]*Recalled 10 of 10[^]*SIMD kernel/);
        expect(signature("demo.png")).toBe("PNG");
      },
    },
    read: {
      async "shows the layout and the rows"(run) {
        expect(await run("patterns.csv")).toMatch(/comma-separated[^]*\n3, line 4 +[01]{24}/);
      },
    },
    check: {
      async "reads a pipe, and does not wait for the keyboard"(run) {
        expect(await run("- < <(cat patterns.csv)")).toContain("4 patterns can be stored");
        expect(await run("-; test $? = 1")).toContain("nothing is piped in");
      },
    },
    "check-shape": {
      async "ends the manual's tutorial, whose shape imports geometry"(run) {
        const page = readFileSync(join(ROOT, "docs/writing-a-shape.md"), "utf8");
        const [, storing] = Array.from(page.matchAll(/^```sh\n(.*?)^```/gms), ([, code]) => code);
        await succeed(folder, `set -e; ${storing.replaceAll("npx ", "")}`);
        expect(await matches("proteins.npz proteins.csv")).toEqual([0, 1]);
        expect(await run("./dodecahedra.js")).toContain("passes every check");
      },
    },
    store: {
      async "follows a mask with the QP solver"(run) {
        // On the 24×48 decoders of patterns.csv, with one of them forbidden.
        const row = (k: number) => Array.from({ length: 48 }, (_, i) => Number(k > 0 || i !== 5));
        folder.write("mask.csv", Array.from({ length: 24 }, (_, k) => `${row(k)}\n`).join(""));
        await run("patterns.csv --mask mask.csv -o masked.npz");
        expect(await matches("masked.npz patterns.csv")).toEqual([0, 1, 2, 3]);
      },
    },
    recall: {
      async "runs on threads"(run) {
        const text = await run("memory.npz patterns.csv --workers 2 --json");
        expect(matchesIn(text.split("\n").at(-1)!)).toEqual([0, 1, 2, 3]);
      },
      async "writes HDF5"(run) {
        await run("memory.npz patterns.csv --rows 0 --spikes spikes.h5");
        expect(signature("spikes.h5")).toBe("HDF");
      },
    },
    play: {
      async "shows the frames, and writes an animation"(run) {
        await succeed(folder, "spikehedron store patterns.csv --in-order --loop -o movie.npz");
        const text = await run("movie.npz patterns.csv --rows 2 -o movie.gif");
        expect(text).toMatch(/frame 3 +[01]{24}\nframe 0[^]*Played 4 steps/);
        expect(signature("movie.gif")).toBe("IF8");
      },
    },
    info: {
      async "describes a memory"(run) {
        expect(await run("memory.npz")).toMatch(/^neurons +48$/m);
      },
    },
    add: {
      async "adds a pattern"(run) {
        folder.write("more.csv", "1,1,1,0,0,0,1,0,1,1,0,0,0,1,1,0,1,0,0,1,1,1,0,0\n");
        expect(await run("memory.npz more.csv -o larger.npz")).toContain("Stored 5 patterns");
      },
    },
    forget: {
      async "takes a pattern out"(run) {
        expect(await run("memory.npz 0 -o smaller.npz")).toContain("Stored 3 patterns");
      },
    },
    repair: {
      async "learns around a dead neuron"(run) {
        expect(await run("memory.npz --dead-neurons 3 -o repaired.npz")).toContain("1 dead neuron");
      },
    },
    export: {
      async "writes a script for Brian2"(run) {
        await run("memory.npz -o network.py");
        expect(folder.read("network.py")).toContain("brian2");
      },
    },
    figure: {
      async "draws SVG and PNG"(run) {
        await run("1 --quick -o figures");
        expect(folder.read("figures/figure-1.svg")).toContain("<svg");
        expect(signature("figures/figure-1.png")).toBe("PNG");
      },
    },
    sweep: {
      async "runs on threads, with a shape from a file"(run) {
        await run(`${SWEEP} --trials 4 --shape ./box.js --workers 2 -o threads`);
        expect(folder.read("threads/results.csv")).toMatch(/box\.js.*recalled/);
      },
    },
    merge: {
      async "gathers a shard"(run) {
        const shard = `${SWEEP} --trials 4 --workers 1 --shard 1/2 -o shard`;
        await succeed(folder, `spikehedron sweep ${shard}`);
        expect(await run("shard --partial -o merged")).toMatch(/has \d of 8 trials/);
      },
    },
    worker: {
      async "serves a sweep through Redis"(run, { skip }) {
        if (!redisServer) skip();
        const redis = `--redis ${(await startRedis()).url}`;
        const sweep = startTerminal(
          folder,
          `spikehedron sweep ${SWEEP} --trials 4 ${redis} -o redis`,
        );
        // The sweep asks for a worker once its trials are waiting on the server.
        await sweep.shows(/worker/);
        expect(await run(`${redis} --workers 1 --idle 1`)).toContain("Trials run: 8");
        expect((await sweep.ending).code).toBe(0);
        expect(folder.read("redis/results.csv")).toMatch(/cube.*recalled/);
      },
    },
  };
}
