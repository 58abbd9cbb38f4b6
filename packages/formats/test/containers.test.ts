import { describe, test } from "vitest";
import { checkCase, python, writeCases } from "./written-cases.js";

describe("files from numpy, scipy, h5py, Pillow and openpyxl", () => {
  if (!python) return void test.skip("need Python");
  const containers = writeCases("write_containers.py");
  const pictures = writeCases("write_pictures.py");

  describe("arrays and sheets", () => test.for(containers)("$name", checkCase));
  describe("pictures", () => test.for(pictures)("$name", checkCase));
  describe("sizes", () => test.for(writeCases("write_oversized.py"))("$name", checkCase));
  describe("random patterns with awkward labels", () => {
    test.for(writeCases("write_random.py", process.env.RANDOM_FILES ?? "20"))("$name", checkCase);
  });
});
