import { chooseArray, type Choice } from "../arrays/choose-array.js";
import { lazily, type LazyArray } from "../arrays/nd-array.js";
import { listMembers, type Member } from "./list-members.js";
import { openDataset } from "./read-dataset.js";
import { ELSEWHERE, withHdf5 } from "./session.js";

/** What a link leads to may well be the patterns, so no other array is taken in its place. */
const EXTERNAL = lazily(
  () => ({ refusal: ELSEWHERE }),
  () => ({ kind: "numbers" }),
);

/** The most soft links in a row, as in HDF5 itself. */
const MAX_LINKS = 16;

/** The chosen data set of an HDF5 file, where each is named by its path, as `train/images`. */
export function readHdf5(bytes: Uint8Array, wanted: string | undefined): Promise<Choice> {
  return withHdf5(bytes, (session) => {
    const members = listMembers(session, "", true);
    const arrays = new Map<string, LazyArray>();
    for (const { path, kind } of members) {
      if (kind === "dataset") arrays.set(path.slice(1), openDataset(session, path));
      if (kind === "external link") arrays.set(path.slice(1), EXTERNAL);
    }
    return chooseArray(arrays, wanted && resolve(wanted.replace(/^\/?/, "/"), members).slice(1));
  });
}

/** Where a path leads through the soft links on its way. It ends at a link to another file. */
function resolve(path: string, members: readonly Member[], links = 0): string {
  const link = members.find(
    (member) => member.kind.endsWith("link") && `${path}/`.startsWith(`${member.path}/`),
  );
  if (!link || links === MAX_LINKS) return path;
  if (link.target === undefined) return link.path;
  const group = link.target.startsWith("/") ? "" : link.path.replace(/[^/]*$/, "");
  return resolve(group + link.target + path.slice(link.path.length), members, links + 1);
}
