import module from "node:module";
import { resolve } from "./resolve-hook.js";

let registered = false;

/** Imports a user's module. The hook may cost a thread, so it starts no sooner than this. */
export function importModule(url) {
  if (!registered) {
    // Node has `register` from 20.6 on, and warns of it from 26 on.
    if (module.registerHooks) module.registerHooks({ resolve });
    else module.register?.("./resolve-hook.js", import.meta.url);
  }
  registered = true;
  return import(url);
}
