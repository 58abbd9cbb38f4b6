import module from "node:module";

let registered = false;

/** Imports a user's module. The hook costs a thread, so it starts no sooner than this. */
export function importModule(url) {
  // Node has hooks from 20.6 on.
  if (!registered) module.register?.("./resolve-hook.js", import.meta.url);
  registered = true;
  return import(url);
}
