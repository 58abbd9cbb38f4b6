import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { API_FOLDER, makeReports } from "../api/make-reports.js";

const CURE = "If the public API was meant to change, run `npm run api` and `npx changeset`";
const reports: Map<string, string> = await makeReports();

it("has one report for each entry point", () => {
  expect(readdirSync(API_FOLDER).sort(), CURE).toEqual([...reports.keys()].sort());
});

it.each([...reports])("api/%s is up to date", (name, text) => {
  expect(text, CURE).toBe(readFileSync(join(API_FOLDER, name), "utf8"));
});
