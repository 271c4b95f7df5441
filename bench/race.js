const MIN_ROUNDS = 5;
const MIN_MS = Number(process.env.RACE_MS ?? 1200);

/** A contestant that asks about each input, and gives a checksum of the answers. */
const each = (inputs, answer) => () => {
  let sum = 0;
  for (let i = 0; i < inputs.length; i++) sum = (Math.imul(sum, 31) + Number(answer(inputs[i]))) | 0;
  return sum;
};

/** A race, which gives out each contestant in its turn and is sent the answer. */
function* turns(contestants, items, minRounds) {
  const entries = Object.entries(contestants);
  const times = entries.map(() => []);
  const answers = new Map();
  for (const [name, run] of entries) answers.set(name, yield run);
  if (new Set(answers.values()).size > 1) throw new Error(`The answers differ: ${[...answers].join('; ')}`);
  const end = performance.now() + MIN_MS;
  for (let round = 0; round < minRounds || performance.now() < end; round++) {
    for (const [i, [, run]] of entries.entries()) {
      const start = performance.now();
      yield run;
      times[i].push(performance.now() - start);
    }
  }
  const median = (list) => list.sort((a, b) => a - b)[list.length >> 1];
  return Object.fromEntries(entries.map(([name], i) => [name, (1e6 * median(times[i])) / items]));
}

/**
 * The median nanoseconds that each contestant takes for one of its `items`. They take turns, after a round to warm up,
 * and all must give the same answer.
 */
export function race(contestants, items = 1, minRounds = MIN_ROUNDS) {
  const all = turns(contestants, items, minRounds);
  for (let turn = all.next(); ; turn = all.next(turn.value())) if (turn.done) return turn.value;
}

/** `race` for contestants that give promises. */
export async function raceAsync(contestants) {
  const all = turns(contestants, 1, MIN_ROUNDS);
  for (let turn = all.next(); ; turn = all.next(await turn.value())) if (turn.done) return turn.value;
}

/** `race` for functions that each judge the same inputs. */
export function raceOn(inputs, answers) {
  return race(
    Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, each(inputs, answer)])),
    inputs.length,
  );
}

/** The geometric mean of several races between the same contestants. */
export function meanOf(races) {
  const mean = (name) => Math.exp(races.reduce((sum, times) => sum + Math.log(times[name]), 0) / races.length);
  return Object.fromEntries(Object.keys(races[0]).map((name) => [name, mean(name)]));
}

/** Of several races between Heddle and one peer, the one at a share of the way from Heddle's worst to its best. */
export function quantileOf(races, share) {
  const speedOf = ({ heddle, ...peer }) => Object.values(peer)[0] / heddle;
  return races.toSorted((a, b) => speedOf(a) - speedOf(b))[Math.floor(share * (races.length - 1))];
}

/**
 * One row of the report for each peer. `targets` holds the speeds wanted, as multiples of theirs. A detail is one of the
 * rows behind a mean, and stays out of the manual.
 */
export function rows(work, { heddle, ...peers }, targets = {}, isDetail = false) {
  return Object.entries(peers).map(([peer, time]) => ({
    work,
    peer,
    own: heddle,
    time,
    target: targets[peer],
    isDetail,
  }));
}
