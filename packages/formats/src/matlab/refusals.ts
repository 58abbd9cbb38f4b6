import type { RefusedArray } from "../arrays/nd-array.js";

/** A variable that is no matrix. */
export const UNSUPPORTED: RefusedArray = {
  refusal:
    "it is a MATLAB object, table, string array or struct array. Save a plain matrix, as " +
    "X = table2array(T), and text as cellstr(S).",
};

/** A variable with an imaginary part. */
export const COMPLEX: RefusedArray = {
  refusal: "it holds complex numbers. Save real(X) or abs(X).",
};
