/** Returns a function's value at `point`, and writes its gradient into `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

const HISTORY_SIZE = 6;
const MAX_STEPS = 2000;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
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

/** The L-BFGS two-loop recursion. It turns the gradient in `direction` into the quasi-Newton ascent direction. */
function twoLoopRecursion(direction: Float64Array, history: readonly Change[], scales: Float64Array): void {
  const factors = history.map(() => 0);
  for (let at = history.length - 1; at >= 0; at--) {
    factors[at] = dot(history[at]!.step, direction) / history[at]!.curvature;
    addScaled(direction, -factors[at]!, history[at]!.slope);
  }
  const last = history.at(-1);
  const size = last ? last.curvature / scaledSquare(last.slope, scales) : 1;
  for (let at = 0; at < direction.length; at++) direction[at]! *= size * scales[at]!;
  history.forEach(({ step, slope, curvature }, at) =>
    addScaled(direction, factors[at]! - dot(slope, direction) / curvature, step),
  );
}

/**
 * Minimises a smooth convex function with L-BFGS, starting from 0. `scales` is a diagonal preconditioner (the inverse
 * curvature along each axis), which saves most of the steps when word frequencies differ widely. It converges when the
 * norm of the scaled gradient has shrunk to `tolerance` times its initial value.
 */
export function minimise(
  objective: Objective,
  scales: Float64Array,
  tolerance: number,
  onProgress: (done: number) => void,
): { point: Float64Array; steps: number; converged: boolean } {
  const zeros = (): Float64Array => new Float64Array(scales.length);
  const point = zeros();
  const gradient = zeros();
  const direction = zeros();
  const history: Change[] = [];
  let value = objective(point, gradient);
  const first = scaledSquare(gradient, scales);
  for (let steps = 0, done = 0; ; steps++) {
    const relativeNorm = first > 0 ? Math.sqrt(scaledSquare(gradient, scales) / first) : 0;
    if (relativeNorm <= tolerance || steps === MAX_STEPS) return { point, steps, converged: relativeNorm <= tolerance };
    onProgress((done = Math.max(done, Math.log(relativeNorm) / Math.log(tolerance))));

    direction.set(gradient);
    twoLoopRecursion(direction, history, scales);
    const { step, slope } = history.length === HISTORY_SIZE ? history.shift()! : { step: zeros(), slope: zeros() };
    slope.set(gradient);
    const before = value;
    const descent = dot(gradient, direction);
    let length = 1;
    addScaled(point, -length, direction);
    while (!((value = objective(point, gradient)) <= before - 1e-4 * length * descent)) {
      // The line search cannot descend any further, so this is the minimum within rounding error.
      if (length < 1e-12) return { point, steps, converged: relativeNorm < Math.sqrt(tolerance) };
      addScaled(point, length * 0.75, direction);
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
