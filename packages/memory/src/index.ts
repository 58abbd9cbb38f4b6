/**
 * Store patterns in a spiking neural network, and recall them from noisy cues.
 * @module
 */
export type { DenseData } from "@spikehedron/linalg";
export type { Circuit, Tuning, TuningContext, WiringContext } from "./circuits/circuit.js";
export { createCircuit, type CircuitOptions } from "./circuits/create-circuit.js";
export type { BriefRecall } from "./patterns/batch/brief-recall.js";
export { chooseDead } from "./patterns/batch/choose-dead.js";
export { recallDamaged } from "./patterns/batch/recall-damaged.js";
export type { CuedRecall, DamageOptions, PulseOptions } from "./patterns/batch/recall-damaged.js";
export { recallEach, recallInTurn, type BatchOptions } from "./patterns/batch/recall-each.js";
export { check, type Report, type VerdictOptions } from "./patterns/storing/check.js";
export type { Corruption } from "./patterns/recalling/corrupt.js";
export type { CheckOptions, WithAuto } from "./patterns/storing/design.js";
export type { LiveRecall, RecallSnapshot } from "./patterns/recalling/live-recall.js";
export type { CircuitData, MemoryData, StoreSettings } from "./patterns/memory-data.js";
export type { Memory, Repair } from "./patterns/memory.js";
export type { Tally } from "./readout/reader.js";
export type { Recall, RecallOptions, StartOptions } from "./patterns/recalling/recall.js";
export { restoreMemory, type RestoreOptions } from "./patterns/restore-memory.js";
export { StorageError } from "./patterns/storing/storage-error.js";
export { storePairs, type Association } from "./patterns/storing/store-pairs.js";
export { store, type StoreOptions } from "./patterns/storing/store.js";
export type { NetworkPlan, NeuronKind, PlannedProjection, Timing } from "./wiring/network-plan.js";
export type { Field } from "./flows/field.js";
export type { FlowInput, FlowStartOptions, LiveFlow } from "./flows/live-flow.js";
export type { Gauge } from "./flows/manifold.js";
export { storeFlow, type Flow, type FlowOptions } from "./flows/store-flow.js";
export type { FlowRun, FlowRunOptions } from "./flows/store-flow.js";
export type { LivePlayback, Playback, PlayedFrame } from "./sequences/playback.js";
export type { PlaybackOptions, PlayOptions } from "./sequences/playback.js";
export type { SequenceData, SequenceSpan } from "./sequences/sequence-data.js";
export { restoreSequences, type SequenceMemory } from "./sequences/sequence-memory.js";
export { checkSequences, storeSequences } from "./sequences/store-sequences.js";
export type {
  FrameSequence,
  SequenceOptions,
  SequenceReport,
} from "./sequences/store-sequences.js";
