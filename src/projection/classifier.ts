const RATE = 0.1;
const EPOCHS = 3;
const DAMPING = 0.1;

export class Classifier {
  private readonly weights: Float32Array;

  constructor(
    featureCount: number,
    private readonly tagCount: number,
  ) {
    this.weights = new Float32Array(featureCount * tagCount);
  }

  train(examples: readonly (readonly number[])[], votes: Float32Array): void {
    const { weights, tagCount } = this;
    const squares = new Float32Array(weights.length / tagCount).fill(DAMPING);
    const gradient = new Float32Array(tagCount);
    for (let epoch = 0; epoch < EPOCHS; epoch++) {
      examples.forEach((features, token) => {
        let weight = 0;
        for (let tag = 0; tag < tagCount; tag++) weight += votes[token * tagCount + tag];
        if (weight < 0.02) return;
        this.predict(features, gradient);
        let size = 0;
        for (let tag = 0; tag < tagCount; tag++) {
          gradient[tag] = votes[token * tagCount + tag] - weight * gradient[tag];
          size += gradient[tag] ** 2;
        }
        for (const feature of features) {
          const step = RATE / Math.sqrt((squares[feature] += size));
          for (let tag = 0; tag < tagCount; tag++) weights[feature * tagCount + tag] += step * gradient[tag];
        }
      });
    }
  }

  predict(features: readonly number[], chances: Float32Array): void {
    const { weights, tagCount } = this;
    chances.fill(0);
    for (const feature of features) {
      if (feature * tagCount >= weights.length) continue;
      for (let tag = 0; tag < tagCount; tag++) chances[tag] += weights[feature * tagCount + tag];
    }
    let best = -Infinity;
    for (let tag = 0; tag < tagCount; tag++) best = Math.max(best, chances[tag]);
    let total = 0;
    for (let tag = 0; tag < tagCount; tag++) total += chances[tag] = Math.exp(chances[tag] - best);
    for (let tag = 0; tag < tagCount; tag++) chances[tag] /= total;
  }
}
