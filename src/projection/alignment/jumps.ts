// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** Jumps of up to this many words have a chance each; longer ones share one, which keeps a step linear in time. */
const REACH = 3;
const FAR = 2 * REACH + 1;
/** The odds on a word's having no link, against 1 for a link that is no likelier than chance. */
const UNLINKED_ODDS = 0.3;

/** A sentence pair as one side sees it: cell `step * stepStride + state * stateStride` links its word to the other's. */
export interface View {
  steps: number;
  states: number;
  stepStride: number;
  stateStride: number;
}

/**
 * The hidden Markov model of alignment (Vogel, Ney and Tillmann, 1996), in one direction: each word is linked to a word
 * of the other side, some jump away from the previous link, or to none. It learns the jumps, and so the word order.
 */
export class JumpModel {
  /** By jump plus REACH; then FAR, which is spread over the whole sentence. At first all jumps are alike. */
  private chances = new Float64Array(FAR + 1).fill(1, FAR);
  private readonly counts = new Float64Array(FAR + 1);
  /** By step and state: the chance that the last link so far is to that state, and of jumping to it. */
  private forward = new Float64Array(0);
  private arriving = new Float64Array(0);

  /** Replaces each cell's odds by the chance of its link, given the whole pair of sentences. */
  infer(view: View, cells: Float64Array): void {
    const size = (view.steps + 1) * view.states;
    if (size > this.forward.length) {
      this.forward = new Float64Array(size * 2);
      this.arriving = new Float64Array(size * 2);
    }
    this.runBackward(view, cells, this.runForward(view, cells));
  }

  /** Takes its chances from the jumps seen since the last call. */
  reestimate(): void {
    const total = this.counts.reduce((sum, count) => sum + count + 1, 0);
    this.chances = this.counts.map((count) => (count + 1) / total);
    this.counts.fill(0);
  }

  /** Starts to tell jumps apart, from a mild preference for short ones. */
  preferShortJumps(): void {
    this.chances = new Float64Array(FAR + 1).fill(0.5 / FAR).fill(0.5, FAR);
    this.counts.fill(0);
  }

  /** Returns the factor by which each step was scaled to add up to 1. */
  private runForward({ steps, states, stepStride, stateStride }: View, odds: Float64Array): number[] {
    const { forward, arriving, chances } = this;
    const scales: number[] = [];
    forward.fill(1 / states, 0, states);
    for (let step = 0; step < steps; step++) {
      const before = step * states;
      const after = before + states;
      let total = 0;
      for (let state = 0; state < states; state++) {
        let chance = chances[FAR] / states;
        const last = Math.min(state + REACH, states - 1);
        for (let from = Math.max(state - REACH, 0); from <= last; from++) {
          chance += forward[before + from] * chances[state - from + REACH];
        }
        arriving[before + state] = chance;
        const linked = chance * odds[step * stepStride + state * stateStride];
        total += forward[after + state] = linked + UNLINKED_ODDS * forward[before + state];
      }
      for (let state = 0; state < states; state++) forward[after + state] /= total;
      scales.push(1 / total);
    }
    return scales;
  }

  private runBackward({ steps, states, stepStride, stateStride }: View, cells: Float64Array, scales: number[]): void {
    const { forward, arriving, chances, counts } = this;
    const backward = new Array<number>(states).fill(1);
    const onward = new Array<number>(states).fill(0);
    for (let step = steps - 1; step >= 0; step--) {
      const before = step * states;
      let far = 0;
      for (let state = 0; state < states; state++) {
        const cell = step * stepStride + state * stateStride;
        onward[state] = cells[cell] * backward[state] * scales[step];
        cells[cell] = arriving[before + state] * onward[state];
        far += (onward[state] * chances[FAR]) / states;
      }
      counts[FAR] += far;
      for (let from = 0; from < states; from++) {
        let chance = far + UNLINKED_ODDS * backward[from] * scales[step];
        const last = Math.min(from + REACH, states - 1);
        for (let state = Math.max(from - REACH, 0); state <= last; state++) {
          const jump = chances[state - from + REACH] * onward[state];
          counts[state - from + REACH] += forward[before + from] * jump;
          chance += jump;
        }
        backward[from] = chance;
      }
    }
  }
}
