import { expose } from "comlink";
import { measureLoad } from "../capacity/measure-load.js";
import { advanceScene } from "../geometry/advance-scene.js";
import { importFiles } from "../recall/import-files.js";
import { RecallSession } from "../recall/recall-session.js";

const services = { recall: new RecallSession(), importFiles, advanceScene, measureLoad };

/** All that the playground computes. None of it runs on the page's own thread. */
export type Services = typeof services;

expose(services);
