import { wilsonInterval, type Estimate } from "../statistics/estimate.js";
import { studentQuantile } from "../statistics/student-quantile.js";
import { checkTrials, pooledShare, tallyNetworks, type Trial } from "./tally.js";

/**
 * The share of cues that were recalled, over several networks.
 *
 * The interval is Wilson's, on the number of independent trials that would scatter as much as the
 * networks do. That number lies between the number of networks and the number of trials.
 */
export function recallShare(trials: readonly Trial[]): Estimate {
  checkTrials("trials", trials);
  const tallies = tallyNetworks(trials);
  const share = pooledShare(tallies);
  const [networks, count] = [tallies.length, trials.length];
  const scatter = tallies.reduce((sum, own) => sum + (own.successes - share * own.trials) ** 2, 0);
  if (networks === 1 || scatter === 0) return wilsonInterval(share, count);
  const variance = (scatter / count ** 2) * (networks / (networks - 1));
  // Few networks give a rough variance, which Student's t allows for.
  const confidence = (studentQuantile(count - 1) / studentQuantile(networks - 1)) ** 2;
  const effective = ((share * (1 - share)) / variance) * confidence;
  return wilsonInterval(share, Math.max(networks, Math.min(count, effective)));
}
