// For the other parts of spikehedron alone. This is not public, and may change in any release.
export { briefRecall } from "./patterns/batch/brief-recall.js";
export { usualPulse } from "./wiring/network-plan.js";
