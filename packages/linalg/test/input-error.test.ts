import { expect, it } from "vitest";
import { checkNumber } from "../src/checks.js";
import { InputError, isInputError } from "../src/index.js";

it("names the parameter of a failed check", () => {
  expect(() => checkNumber("maxWeight", -1, { above: 0 })).toThrow(
    expect.objectContaining({ code: "invalid", parameter: "maxWeight" }),
  );
});

it("keeps the code and the parameter of the error that it wraps, unless given its own", () => {
  const cause = new InputError("inner", { code: "spike-budget", parameter: "maxSpikes" });
  expect(new InputError("outer", { cause })).toMatchObject({ ...cause, cause });
  expect(new InputError("outer", { cause, code: "other" }).code).toBe("other");
  const system = Object.assign(new Error("gone"), { code: "ENOENT" });
  expect(new InputError("outer", { cause: system }).code).toBe("invalid");
});

it("knows the errors of another copy of the package", () => {
  const foreign = Object.assign(new Error("no"), { name: "InputError" });
  expect([foreign, new Error("no"), "no"].map(isInputError)).toEqual([true, false, false]);
});
