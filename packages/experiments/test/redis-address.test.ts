import { expect, it } from "vitest";
import { readAddress } from "../src/node/redis/address.js";
import { suggestWorker } from "../src/node/redis/suggest-worker.js";

const DEFAULTS = { host: "h", port: 6379, db: 0 };

it.each([
  ["redis://h", "redis://h", {}],
  ["redis://h:7/3\n", "redis://h:7/3", { port: 7, db: 3 }],
  ["REDISS://h/", "rediss://h", { tls: { servername: "h" } }],
  ["redis://[::1]?family=6", "redis://[::1]?family=6", { host: "::1", family: 6 }],
  ["redis://h?db=2&password=a@b", "redis://h/2", { db: 2, password: "a@b" }],
  ["redis://me:a%40b@h", "redis://h", { username: "me", password: "a@b" }],
  ["redis://:50%off@h", "redis://h", { username: "", password: "50%off" }],
  ["redis://me:12/3#?:@ ^@h", "redis://h", { username: "me", password: "12/3#?:@ ^" }],
])("reads %j", (url, shown, options) => {
  expect(readAddress(url)).toEqual({ shown, options: { ...DEFAULTS, ...options } });
});

it.each([
  ...["", "h:6379", "/tmp/redis.sock", "redis://", "redis://:secret@", "redis://h:99999"],
  ...["redis://h/mydb", "redis://h/-1", "redis://h/1/2", "redis://h?db=x", "redis://me:secret"],
])("refuses %j without quoting it", (url) => {
  expect(() => readAddress(url)).toThrow(/^redis must be a URL (?!.*secret)/);
});

it.each([
  ["redis://h/3", undefined, "spikehedron worker --redis redis://h/3"],
  [
    "rediss://:pw@h/3",
    undefined,
    "SPIKEHEDRON_REDIS_URL=rediss://:PASSWORD@h/3 spikehedron worker",
  ],
  [
    "redis://[::1]",
    "it's.js",
    `spikehedron worker --redis 'redis://[::1]' --shape './it'\\''s.js'`,
  ],
])("suggests a worker for %s", (url, shape, command) => {
  expect(suggestWorker(readAddress(url), shape).split("some with: ")[1]).toBe(command);
});
