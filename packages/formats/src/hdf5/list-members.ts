import { checkLimit, limits } from "../limits.js";
import type { Session } from "./session.js";

/** A name in a group, and what it stands for. */
export interface Member {
  readonly path: string;
  readonly kind: "dataset" | "group" | "soft link" | "external link" | "other";
  /** The path that a soft link names. */
  readonly target?: string;
}

/** The members of a group, or all that lie below it. No link is followed. */
export function listMembers(session: Session, group: string, recursive: boolean): Member[] {
  const names = session.call((hdf5, file) => hdf5.get_names(file, group || "/", recursive));
  checkLimit(names.length, limits.arrays, "arrays");
  return names.map((name) =>
    session.call((hdf5, file): Member => {
      const path = `${group}/${name}`;
      // The binding that tells the type would follow links, so they come first.
      if (hdf5.get_external_link(file, path).filename !== undefined) {
        return { path, kind: "external link" };
      }
      const target = hdf5.get_symbolic_link(file, path) as string | null;
      if (target !== null) return { path, kind: "soft link", target };
      const type = hdf5.get_type(file, path);
      if (type === hdf5.H5G_GROUP) return { path, kind: "group" };
      return { path, kind: type === hdf5.H5G_DATASET ? "dataset" : "other" };
    }),
  );
}
