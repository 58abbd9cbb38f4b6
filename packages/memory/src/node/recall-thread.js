// Stands in for the compiled recall-thread.ts when the package runs from source, as its tests do.
import { register } from "tsx/esm/api";

register();
export default (await import("./recall-thread.ts")).default;
