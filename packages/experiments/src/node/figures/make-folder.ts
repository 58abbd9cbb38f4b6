import { accessSync, constants, mkdirSync } from "node:fs";
import { InputError } from "@spikehedron/linalg";
import { onFile } from "../file-error.js";

/** Makes the folder, so that a bad path fails before minutes of simulation and not after. */
export function makeFolder(folder: string): void {
  if (typeof folder !== "string" || folder === "") {
    throw new InputError("folder must be the path of a folder to write the figure to.");
  }
  onFile("write", folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}
