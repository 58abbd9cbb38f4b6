// Stands in for the compiled sweep-thread.ts when the package runs from source, as its tests do.
import { register } from "tsx/esm/api";

register();
export default (await import("./sweep-thread.ts")).default;
