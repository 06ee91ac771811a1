const held = new Set<Worker>();

/**
 * Keeps a worker alive until it is terminated. Firefox collects one that only its own listeners refer to, even while
 * it is loading WebAssembly, and whoever waits for its answer then waits for ever.
 */
export function hold(worker: Worker): void {
  const terminate = worker.terminate.bind(worker);
  held.add(worker);
  worker.terminate = () => {
    held.delete(worker);
    terminate();
  };
}
