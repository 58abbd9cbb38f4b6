// Version 7.3 is HDF5. A variable's class is an attribute, and its axes are written in reverse.
import { Group } from "h5wasm";
import { chooseArray, type Choice } from "../arrays/choose-array.js";
import { densify, forEachStored } from "../arrays/densify.js";
import type { Dtype } from "../arrays/dtype.js";
import { lazily, type LazyArray, type NdArray, type RefusedArray } from "../arrays/nd-array.js";
import { listMembers, type Member } from "../hdf5/list-members.js";
import { describe, openDataset, readBytes, TYPE } from "../hdf5/read-dataset.js";
import { ELSEWHERE, withHdf5, type Session } from "../hdf5/session.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { charRows } from "./char-rows.js";
import { MAX_DEPTH, NUMERIC_CLASSES } from "./classes.js";
import { joinCells } from "./join-cells.js";
import { COMPLEX, UNSUPPORTED } from "./refusals.js";

/** The group that holds the content of all cells. */
const CELLS = "/#refs#";

const refused = (array: RefusedArray): LazyArray => lazily(() => array);

/** The chosen variable of a MAT-file of version 7.3. */
export function readMat73(bytes: Uint8Array, wanted: string | undefined): Promise<Choice> {
  return withHdf5(bytes, (session) => chooseArray(new Workspace(session).arrays, wanted));
}

class Workspace {
  /** The variables, with a struct's fields named as `s.field`. */
  readonly arrays = new Map<string, LazyArray>();
  readonly #session: Session;
  #cells?: Map<string, Member>;
  #opened = 0;

  constructor(session: Session) {
    this.#session = session;
    this.#addFields("", 0);
  }

  #addFields(group: string, depth: number): void {
    for (const member of listMembers(this.#session, group, false)) {
      const { path, kind } = member;
      if (path.startsWith("/#")) continue;
      // Groups can hold each other in a circle.
      checkLimit(++this.#opened, limits.arrays, "variables or more");
      const isStruct = kind === "group" && this.#attribute(path, "MATLAB_class") === "struct";
      if (isStruct && depth < MAX_DEPTH) this.#addFields(path, depth + 1);
      else this.arrays.set(path.slice(1).replaceAll("/", "."), this.#open(member, depth));
    }
  }

  #open({ path, kind }: Member, depth: number): LazyArray {
    if (kind === "external link") return refused({ refusal: ELSEWHERE });
    if (depth > MAX_DEPTH || (kind !== "dataset" && kind !== "group")) return refused(UNSUPPORTED);
    const name = String(this.#attribute(path, "MATLAB_class"));
    const dtype = name === "logical" ? "bool" : NUMERIC_CLASSES.get(name);
    if (kind === "group") return dtype ? this.#openSparse(path, dtype) : refused(UNSUPPORTED);
    // The data of an empty array is its dimensions.
    if (this.#attribute(path, "MATLAB_empty")) {
      return lazily(() => (dtype ? { shape: [0, 0], dtype, data: [] } : charRows([], 0)));
    }
    const metadata = describe(this.#session, path);
    const shape = metadata.shape?.toReversed() ?? [0, 0];
    if (metadata.type === TYPE.compound) return refused(COMPLEX);
    if (name === "cell" && metadata.ref_type === "object") {
      return lazily(() => {
        const references = readBytes(this.#session, path, metadata);
        return joinCells(shape, (i) => this.#open(this.#cellAt(references, i), depth + 1));
      });
    }
    if (name !== "char" && !dtype) return refused(UNSUPPORTED);
    const read = (): NdArray => {
      const array = openDataset(this.#session, path)();
      if (!("data" in array)) return array;
      const { data } = array;
      return dtype ? { shape, dtype, data, columnMajor: true } : charRows(data, shape[0] ?? 1);
    };
    return lazily(read, () =>
      dtype ? { kind: "numbers", shape } : { kind: "text", shape: [shape[0]] },
    );
  }

  /** A group of `jc`, where each column starts; `ir`, each entry's row; and `data`. */
  #openSparse(path: string, dtype: Dtype): LazyArray {
    const rows = Number(this.#attribute(path, "MATLAB_sparse"));
    const parts = listMembers(this.#session, path, false).filter(({ kind }) => kind === "dataset");
    const open = (name: string): LazyArray =>
      parts.some((part) => part.path === `${path}/${name}`)
        ? openDataset(this.#session, `${path}/${name}`)
        : lazily(() => ({ shape: [0], dtype, data: [] }));
    const shape = [rows, (open("jc").outline?.()?.shape?.[0] ?? 0) - 1];
    if (open("data").outline?.()?.kind === "other") return refused(COMPLEX);
    const numbers = (name: string): ArrayLike<number> => {
      const array = open(name)();
      if ("data" in array) return array.data;
      throw damaged("a sparse matrix is not numbers");
    };
    const read = (): NdArray =>
      densify(shape, dtype, (add) => {
        const [starts, rowOf, values] = ["jc", "ir", "data"].map(numbers);
        forEachStored(starts, shape[1], (column, at) => add(rowOf[at], column, values[at]));
      });
    return lazily(read, () => ({ kind: "numbers", shape }));
  }

  /** h5wasm searches the whole file for each reference. One table of them all is far quicker. */
  #cellAt(references: Uint8Array, index: number): Member {
    const referenceTo = (path: string): Uint8Array =>
      this.#session.call((hdf5, file) => hdf5.create_object_reference(file, path));
    this.#cells ??= new Map(
      listMembers(this.#session, CELLS, false)
        .filter(({ kind }) => kind === "dataset" || kind === "group")
        .map((member) => [referenceTo(member.path).join(), member]),
    );
    const member = this.#cells.get(references.subarray(8 * index, 8 * index + 8).join());
    if (member) return member;
    throw damaged("a cell's content is missing");
  }

  #attribute(path: string, name: string): unknown {
    return this.#session.call((_, file) => {
      const attribute = new Group(file, path).attrs[name] as Group["attrs"][string] | undefined;
      return attribute?.metadata.total_size === 1 ? attribute.json_value : undefined;
    });
  }
}
