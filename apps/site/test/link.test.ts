import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { capacityFields } from "../src/capacity/settings.js";
import { geometryFields } from "../src/geometry/settings.js";
import type { Fields } from "../src/link/fields.js";
import { readFragment, writeFragment } from "../src/link/fragment.js";
import { pack } from "../src/link/packing.js";
import { circuitFields } from "../src/circuits/settings.js";
import { ringFields } from "../src/ring/settings.js";
import { sequenceFields } from "../src/sequence/settings.js";
import { galleryField } from "../src/recall/gallery/gallery-field.js";
import { DIGITS } from "../src/recall/gallery/gallery.js";
import { recallFields, type RecallSettings } from "../src/recall/settings.js";

const read = (fragment: string) => readFragment<RecallSettings>(recallFields, fragment);
const defaults = read("").settings;

describe("a link", () => {
  it("holds only what was changed", () => {
    expect(writeFragment(recallFields, defaults)).toBe("");
    expect(writeFragment(recallFields, { ...defaults, seed: 7, repeat: false })).toBe(
      "#seed=7&repeat=false",
    );
  });

  it("brings back any patterns, labels and scribbles", () => {
    const pixels = fc
      .array(fc.constantFrom(-1, 1), { minLength: 10, maxLength: 10 })
      .map((x) => Int16Array.from(x));
    const label = fc.oneof(fc.string({ maxLength: 40 }), fc.constantFrom("猫 & 犬", "01 10"));
    const scribbles = fc.string({ unit: fc.constantFrom(..."+-? ") });
    fc.assert(
      fc.property(fc.array(fc.record({ pixels, label })), scribbles, (pictures, scribbles) => {
        const settings = { ...defaults, scribbles, patterns: { columns: 4, length: 10, pictures } };
        expect(read(writeFragment(recallFields, settings))).toEqual({ settings, unreadable: [] });
      }),
    );
  });

  it("brings back every shade of gray", () => {
    const pictures = [{ pixels: Int16Array.from({ length: 256 }, (_, i) => i), label: "ab cd" }];
    const gallery = { columns: 16, length: 256, isGray: true, pictures };
    expect(galleryField.read(galleryField.write(gallery))).toEqual(gallery);
  });

  it.each([
    "flip=2",
    "flip=",
    "seed=NaN",
    "rule=toString",
    "speed=7",
    "scribbles=%%",
    "patterns=",
    `patterns=${pack("2 4\n012 x")}`,
    `patterns=${pack("9999 9999")}`,
    `patterns=${pack("0".repeat(5e6))}`,
  ])("names a setting that it cannot read, and keeps the default (%#)", (fragment) =>
    expect(read(fragment)).toEqual({ settings: defaults, unreadable: [fragment.split("=")[0]] }),
  );

  it("never passes off patterns that were cut short as whole", () => {
    const whole = galleryField.write(DIGITS);
    for (let length = 0; length < whole.length - 2; length += 7) {
      expect(galleryField.read(whole.slice(0, length))).toBeUndefined();
    }
  });

  it("is understood wherever the manual suggests one", () => {
    const views: Record<string, Fields<Record<string, unknown>>> = {
      recall: recallFields,
      geometry: geometryFields,
      capacity: capacityFields,
      circuits: circuitFields,
      sequence: sequenceFields,
      ring: ringFields,
    };
    const folder = new URL("../../../docs/playground/", import.meta.url);
    for (const file of readdirSync(folder)) {
      const fields = views[file.replace(".md", "")];
      const links = [...readFileSync(new URL(file, folder), "utf8").matchAll(/href="#(.+?)"/g)];
      expect(links.length).toBeGreaterThan(0);
      for (const [, fragment] of links) {
        expect(Object.keys(fields)).toEqual(
          expect.arrayContaining([...new URLSearchParams(fragment).keys()]),
        );
        expect(readFragment(fields, fragment).unreadable).toEqual([]);
      }
    }
  });
});
