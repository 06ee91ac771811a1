/** Gives a function's value at `point`, and writes its gradient there. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

const MEMORY = 6;
const MAX_STEPS = 2000;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

function addTimes(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at]! += factor * source[at]!;
}

function scaledSquare(vector: Float64Array, scales: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += vector[at]! * vector[at]! * scales[at]!;
  return sum;
}

interface Change {
  step: Float64Array;
  slope: Float64Array;
  curvature: number;
}

/** Turns the gradient, in `direction`, into the quasi-Newton step uphill. */
function twoLoops(direction: Float64Array, history: readonly Change[], scales: Float64Array): void {
  const factors = history.map(() => 0);
  for (let at = history.length - 1; at >= 0; at--) {
    factors[at] = dot(history[at]!.step, direction) / history[at]!.curvature;
    addTimes(direction, -factors[at]!, history[at]!.slope);
  }
  const last = history.at(-1);
  const size = last ? last.curvature / scaledSquare(last.slope, scales) : 1;
  for (let at = 0; at < direction.length; at++) direction[at]! *= size * scales[at]!;
  history.forEach(({ step, slope, curvature }, at) =>
    addTimes(direction, factors[at]! - dot(slope, direction) / curvature, step),
  );
}

/**
 * Finds the lowest point of a smooth convex function by L-BFGS, starting from 0. `scales` guess one over its curvature
 * along each axis, which for words of very different frequency saves most of the steps. It has converged when the
 * gradient, so scaled, has shrunk to `tolerance` of its first length.
 */
export function minimise(
  objective: Objective,
  scales: Float64Array,
  tolerance: number,
  onProgress: (done: number) => void,
): { point: Float64Array; steps: number; converged: boolean } {
  const blank = (): Float64Array => new Float64Array(scales.length);
  const point = blank();
  const gradient = blank();
  const direction = blank();
  const history: Change[] = [];
  let value = objective(point, gradient);
  const first = scaledSquare(gradient, scales);
  for (let steps = 0, done = 0; ; steps++) {
    const left = first > 0 ? Math.sqrt(scaledSquare(gradient, scales) / first) : 0;
    if (left <= tolerance || steps === MAX_STEPS) return { point, steps, converged: left <= tolerance };
    onProgress((done = Math.max(done, Math.log(left) / Math.log(tolerance))));

    direction.set(gradient);
    twoLoops(direction, history, scales);
    const { step, slope } = history.length === MEMORY ? history.shift()! : { step: blank(), slope: blank() };
    slope.set(gradient);
    const before = value;
    const descent = dot(gradient, direction);
    let length = 1;
    addTimes(point, -length, direction);
    while (!((value = objective(point, gradient)) <= before - 1e-4 * length * descent)) {
      // No step goes downhill any more, so this is as low as rounding lets it get.
      if (length < 1e-12) return { point, steps, converged: left < Math.sqrt(tolerance) };
      addTimes(point, length * 0.75, direction);
      length *= 0.25;
    }
    for (let at = 0; at < step.length; at++) {
      step[at] = -length * direction[at]!;
      slope[at] = gradient[at]! - slope[at]!;
    }
    const curvature = dot(step, slope);
    if (curvature > 0) history.push({ step, slope, curvature });
  }
}
