// For the other parts of spikehedron alone. This is not public, and may change in any release.
export { createCueJudge } from "./recall/confidence.js";
export { createJudge } from "./recall/judge.js";
