import { expose, type Remote } from "comlink";
import { measureHopfield } from "../capacity/measure-hopfield.js";
import { measureLoad } from "../capacity/measure-load.js";
import { advanceScene } from "../geometry/scene/advance-scene.js";
import { importFiles } from "../recall/gallery/import-files.js";
import { RecallSession } from "../recall/recall-session.js";
import { RingSession } from "../ring/ring-session.js";
import { SequenceSession } from "../sequence/sequence-session.js";

const sessions = {
  recall: new RecallSession(),
  sequence: new SequenceSession(),
  ring: new RingSession(),
};
const tasks = { importFiles, advanceScene, measureLoad, measureHopfield };

/** All that the playground computes, as the page calls it. None of it runs on the page's thread. */
export type RemoteServices = Remote<typeof tasks> & {
  [Name in keyof typeof sessions]: Remote<(typeof sessions)[Name]>;
};

expose({ ...sessions, ...tasks });
