import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { findChromium } from "../../../scripts/external-tools.js";
import { DIGITS } from "../src/recall/gallery/gallery.js";
import { button, choose, dragFinger, dragMouse, inkOf, see, timeOn, upload } from "./actions.js";
import { paintedShare, shadesOf } from "./actions.js";
import { openSite, type Site } from "./open-site.js";

const chromium = findChromium();
const CLI = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));
const RECALL = "playground/recall.html#speed=3&repeat=false";
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const picture = (page: Page, name: string) => page.getByRole("img", { name, exact: true });
const surface = (page: Page, name: string) => page.getByRole("application", { name });
const slider = (page: Page, name: string) => page.getByRole("slider", { name });
const overflowOf = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 60_000 });
const differences = (a: string, b: string) => [...a].filter((pixel, i) => pixel !== b[i]).length;

describe.skipIf(!chromium)("the built site, in Chromium", () => {
  let site: Site;
  beforeAll(async () => void (site = await openSite(chromium!)), 600_000);
  afterAll(() => site?.close());

  it("leads from the home page to a running recall, which can be paused, stepped and harmed", async () => {
    const page = await site.visit("");
    await soon(() => inkOf(picture(page, "Read-out"))).toContain("#");
    await see(page, /Confidence 0\.\d\d/);
    await page.getByRole("link", { name: "Open the playground", exact: true }).click();
    await see(page, "Recalled pattern 2");
    await see(page, "(exact, SIMD)");
    await soon(() => page.workers().length).toBe(1);

    await button(page, "Pause").click();
    await button(page, "Restart").click();
    await soon(() => timeOn(page)).toBe(0);
    expect(await inkOf(picture(page, "Read-out"))).toBe(await inkOf(picture(page, "Cue")));
    await button(page, "Step").click();
    await soon(() => timeOn(page)).toBe(0.1);
    await slider(page, "Voltage noise").fill("1");
    await button(page, "Step").click();
    await see(page, "(Euler, SIMD)");
    expect(await timeOn(page)).toBe(0.2);
  });

  it("says that a cue of pure noise is unfamiliar", async () => {
    const page = await site.visit(RECALL);
    await see(page, /Every pixel is right\. Confidence 0\.[3-6]/);
    await slider(page, "Flip pixels").fill("0.5");
    await see(page, "This cue is unfamiliar");
    await see(page, /may never have been stored\. Confidence 0\.[01]/);
  });

  it("loses a recalled pattern when neurons die in mid-run", async () => {
    const page = await site.visit(RECALL);
    await see(page, "Recalled pattern 2");
    await slider(page, "Kill neurons").fill("0.5");
    await see(page, /\d\d pixels wrong/);
  });

  it("draws, stores, corrupts and recalls a pattern, and reopens all that from a link", async () => {
    const page = await site.visit(RECALL, { permissions: ["clipboard-read", "clipboard-write"] });
    await button(page, "Draw").click();
    await dragMouse(surface(page, "Drawing"), [0.5, 0.1], [0.9, 0.85], [0.1, 0.85], [0.5, 0.1]);
    const drawn = await inkOf(picture(page, "Drawing"));
    expect(drawn.replaceAll(".", "").length).toBeGreaterThan(100);
    await button(page, "Store it").click();
    await see(page, "11 patterns in 1,568 neurons");

    await slider(page, "Flip pixels").fill("0.15");
    await button(page, "Shuffle").click();
    await soon(async () => differences(await inkOf(picture(page, "Cue")), drawn)).toBe(118);
    await slider(page, "Erase pixels").fill("0.2");
    await dragMouse(surface(page, "Cue"), [0.1, 0.3], [0.9, 0.3]);
    await soon(() => inkOf(picture(page, "Read-out"))).toBe(drawn);
    await see(page, "Recalled pattern 10");
    const cue = await inkOf(picture(page, "Cue"));
    expect(cue.slice(8 * 28 + 3, 8 * 28 + 25)).toBe("#".repeat(22));

    await button(page, "Copy link").click();
    await soon(() => page.evaluate(() => navigator.clipboard.readText())).toContain("patterns=");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await soon(() => page.url()).toBe(link);
    await page.close();
    const reopened = await site.visit(link);
    await see(reopened, "Recalled pattern 10");
    expect(await inkOf(picture(reopened, "Cue"))).toBe(cue);
    await soon(() => inkOf(picture(reopened, "Read-out"))).toBe(drawn);
  });

  it("explains a bad file, reads a good one, and shrinks a photo", async () => {
    const page = await site.visit(`${RECALL}&flip=0.05`);
    await upload(page, "<b>torn.npy", Buffer.from("\x93NUMPY\x01", "latin1"));
    await see(page.getByRole("alert"), /^<b>torn\.npy: /);
    await see(page, "10 patterns in 1,568 neurons");

    const photo = await page.screenshot({
      type: "jpeg",
      clip: { x: 0, y: 0, width: 300, height: 300 },
    });
    await upload(page, "photo.jpg", photo, "image/jpeg");
    await see(page, "Recalled pattern 10 (photo)");

    const stripes = [1, 2, 4].map((width) =>
      Array.from({ length: 64 }, (_, i) => Math.floor(i / width) % 2),
    );
    await upload(page, "stripes.csv", Buffer.from(stripes.join("\n")));
    await see(page, "3 patterns in 128 neurons");
    await see(page, "Recalled pattern 0");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("explains dropped patterns that cannot be stored, and offers a shape that holds them", async () => {
    const page = await site.visit(`${RECALL}&flip=0`);
    await see(page, "Recalled pattern 2");
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["1,0,1,0,1,1,0,0,1\n1,0,1,0,1,1,0,0,0\n"], "twins.csv"));
      return transfer;
    });
    await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
    await see(page.getByRole("alert"), "These patterns cannot be stored");
    await see(page.getByRole("alert"), "differ in just one pixel");
    await page.getByText("In the model's terms").click();
    await see(page.getByRole("alert"), "Patterns 0 and 1");
    await page.getByRole("button", { name: /^Use the \w+ shape/ }).click();
    await see(page, /2 patterns in \d+ neurons/);
    await button(page, "Clear all").click();
    await see(page, "Nothing is stored");
    await button(page, "Undo").click();
    await see(page, /2 patterns in \d+ neurons/);
  });

  it("downloads a memory that the command line opens", async () => {
    const folder = mkdtempSync(join(tmpdir(), "spikehedron-download-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const page = await site.visit(RECALL);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download memory").click(),
    ]);
    await download.saveAs(join(folder, download.suggestedFilename()));
    writeFileSync(
      join(folder, "cue.csv"),
      Array.from(DIGITS.pictures[7].pixels, (x) => (x > 0 ? 255 : 0)).join(),
    );

    const command = [CLI, "recall", "memory.npz", "cue.csv", "--flip", "0.1", "--json"];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout).results).toMatchObject([{ match: 7 }]);
  });

  it("moves the resting place when a decoder is dragged, and keeps it in the link", async () => {
    const page = await site.visit("playground/geometry.html#speed=3&repeat=false");
    await see(page, "Neurons 2 and 3 take turns");
    await dragMouse(surface(page, "Decoder 2"), [0.5, 0.5], [-2.2, 1.5]);
    await see(page, "Neurons 1 and 2 take turns");
    await soon(() => page.url()).toContain("faces=");
    await see(await site.visit(page.url()), "Neurons 1 and 2 take turns");
  });

  it("follows a suggested link, and a reset that is moved by keyboard", async () => {
    const page = await site.visit("playground/geometry.html");
    await see(page, "A memory is a corner");
    await page.getByRole("link", { name: "the selfish neurons" }).click();
    await see(page, "Only neuron 1 fires");
    await choose(page, "Fast");
    for (let i = 0; i < 5; i++) await slider(page, "Reset").press("PageUp");
    await see(page, "Neurons 1 and 4 take turns");
    await surface(page, "Move face 1").press("Shift+ArrowRight");
    await soon(() => page.url()).toMatch(/reset=1\.5.*faces=1\.17_0_0_/);
  });

  it("shows recall breaking down as the load rises, one rule beside another", async () => {
    const page = await site.visit(
      "playground/capacity.html#neurons=128&load=0.1&flip=0.1&shapeB=cube",
    );
    const [a, b] = ["A", "B"].map((letter) =>
      page.getByRole("region", { name: `Network ${letter}` }),
    );
    await choose(b, "Hebbian");
    await see(page, "Cube, Hebbian rule (B)");
    await see(page, "Hopfield network, with no spikes");
    await see(a, "16 of 16 recalled");
    await see(b, /^0 of 16 recalled/);
    await slider(page, "Load").fill("0.45");
    await see(a, /^[0-4] of 16 recalled/);
    await slider(page, "Load").fill("0.7");
    await see(a, "Cannot store them");
  });

  it("works on a phone, by touch and by keyboard, and names what a broken link lost", async () => {
    const page = await site.visit(`${RECALL}&flip=0&patterns=cut-short&noise=-1`, {
      ...PHONE,
      colorScheme: "dark",
    });
    await see(page, "Back at the default: noise, patterns.");
    await see(page, "Recalled pattern 2");
    await dragFinger(surface(page, "Cue"), [0.02, 0.1], [0.02, 0.5], [0.02, 0.9]);
    await soon(async () => (await inkOf(picture(page, "Cue")))[14 * 28]).toBe("#");
    for (let i = 0; i < 3; i++) await surface(page, "Cue").press("Shift+ArrowRight");
    await soon(async () => (await inkOf(picture(page, "Cue")))[25 * 28 + 4]).toBe("#");
    expect(await overflowOf(page)).toBe(0);

    await page.getByRole("link", { name: "Geometry" }).tap();
    await dragFinger(surface(page, "Decoder 2"), [0.5, 0.5], [0.5, 1], [0.5, 1.5]);
    await soon(() => page.url()).toContain("faces=");
    expect(await overflowOf(page)).toBe(0);
    await page.getByRole("link", { name: "Capacity" }).tap();
    await see(page, "of 16 recalled");
    expect(await overflowOf(page)).toBe(0);
  });

  describe.each([
    ["a desktop", {}],
    ["a phone", PHONE],
  ])("on %s", (_, device) => {
    /** Checks that the page fits, and opens its link in a new profile. */
    async function reopen(page: Page, setting: string): Promise<Page> {
      expect(await overflowOf(page)).toBe(0);
      await soon(() => page.url()).toContain(setting);
      const link = page.url();
      await page.close();
      return site.visit(link, device);
    }

    it("breaks the paper's circuit, and mends it with synapses and copies", async () => {
      const page = await site.visit("playground/circuits.html#speed=3&repeat=false", device);
      await see(page, "Recalled pattern 2");
      for (const name of ["Voltages, below their thresholds", "Weights, from column to row"]) {
        expect(await paintedShare(picture(page, name))).toBeGreaterThan(0.02);
      }
      await slider(page, "Delay the spikes").fill("0.1");
      await see(page, /Not settled|Settled on/);
      await choose(page, "Synapses");
      await see(page, "Recalled pattern 2");
      await slider(page, "Kill neurons").fill("0.25");
      await see(page, /Not settled|Settled on/);
      await choose(page, "8 copies");
      await see(page, "3,136 neurons");
      await see(page, "Recalled pattern 2");
      await see(await reopen(page, "circuit=8"), "3,136 neurons");
    });

    it("recalls a gray photo with its shades", async () => {
      const page = await site.visit(`${RECALL}&flip=0.1`, device);
      await choose(page, "Gray");
      await see(page, "Recalled pattern 2 (dunes)");
      await upload(page, "photo.jpg", await page.screenshot({ type: "jpeg" }), "image/jpeg");
      await see(page, "Recalled pattern 6 (photo)");
      const shades = await shadesOf(picture(page, "Read-out"));
      expect(new Set(shades).size).toBeGreaterThan(5);
      const reopened = await reopen(page, "target=6");
      await see(reopened, "Recalled pattern 6 (photo)");
      expect(await shadesOf(picture(reopened, "Read-out"))).toEqual(shades);
    });

    it("plays a sequence on from a damaged frame", async () => {
      const page = await site.visit("playground/sequence.html#first=8", device);
      await see(page, /Played so far: (8 )?9 0/);
      await choose(page, "Rest");
      await choose(page, "pattern 7");
      await see(await reopen(page, "first=7"), /Played so far: (7 )?8 9$/);
    });

    it("steers the heading of a ring, which then stays", async () => {
      const page = await site.visit("playground/ring.html", device);
      const heading = async () => Number(/\d+/.exec(await page.getByRole("status").innerText()));
      await see(page, /Heading (29|30|31)°/);
      await button(page, "Turn right").click();
      await soon(heading).toBeGreaterThan(90);
      await button(page, "Hold").click();
      const [held, since] = [await heading(), await timeOn(page)];
      await soon(() => timeOn(page)).toBeGreaterThan(since + 4);
      expect(Math.abs((await heading()) - held)).toBeLessThan(15);
      await see(page, /^\d\.\d° from where you steered/);
      await choose(page, "4 wells");
      await see(await reopen(page, "wells=4"), /Heading (\d|35\d)°/);
    });
  });

  it("counts the wrong pixels of the picture that it shows", async () => {
    const page = await site.visit(`${RECALL}&rule=hebbian`);
    await see(page, /Settled on|Not settled/);
    await button(page, "Pause").click();
    const inks = DIGITS.pictures.map(({ pixels }) =>
      Array.from(pixels, (pixel) => (pixel > 0 ? "#" : ".")).join(""),
    );
    await soon(async () => {
      const shown = await inkOf(picture(page, "Read-out"));
      return page.getByText(`${differences(shown, inks[2])} pixels wrong`).count();
    }).toBe(1);
  });

  it("keeps a figure at its size on a phone, in a frame that scrolls", async () => {
    const page = await site.visit("model.html", PHONE);
    const figure = page.getByRole("img", { name: /^Clean cues/ });
    await soon(async () => (await figure.boundingBox())?.width).toBeGreaterThan(500);
    expect(await overflowOf(page)).toBe(0);
  });

  it("typesets equations, and finds the API by search", async () => {
    const page = await site.visit("playground/geometry.html");
    await page.locator("mjx-container svg").first().waitFor();
    await see(page, "A memory is a corner");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("storePairs");
    await page
      .getByRole("option")
      .getByRole("link", { name: /storePairs\(\)$/ })
      .first()
      .click();
    await page.getByRole("heading", { name: "storePairs()" }).waitFor();
    expect(page.url()).toContain("/api/memory/functions/storePairs.html");
  });
});
