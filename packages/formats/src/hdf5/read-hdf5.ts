import { chooseArray, type Choice } from "../arrays/choose-array.js";
import { lazily, type LazyArray } from "../arrays/nd-array.js";
import { listMembers } from "./list-members.js";
import { openDataset } from "./read-dataset.js";
import { ELSEWHERE, withHdf5 } from "./session.js";

/** The chosen data set of an HDF5 file, where each is named by its path, as `train/images`. */
export function readHdf5(bytes: Uint8Array, wanted: string | undefined): Promise<Choice> {
  return withHdf5(bytes, (session) => {
    const arrays = new Map<string, LazyArray>();
    const aliases = new Map<string, string>();
    for (const { path, kind, target = "" } of listMembers(session, "", true)) {
      const name = path.slice(1);
      if (kind === "dataset") arrays.set(name, openDataset(session, path));
      // What a link leads to may well be the patterns, so no other array is taken in its place.
      if (kind === "external link") {
        arrays.set(
          name,
          lazily(
            () => ({ refusal: ELSEWHERE }),
            () => ({ kind: "numbers" }),
          ),
        );
      }
      if (kind === "soft link") {
        aliases.set(
          name,
          target.startsWith("/") ? target.slice(1) : name.replace(/[^/]*$/, "") + target,
        );
      }
    }
    const name = wanted?.replace(/^\//, "");
    return chooseArray(arrays, aliases.get(name ?? "") ?? name);
  });
}
