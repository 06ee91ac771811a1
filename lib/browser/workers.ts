const liveWorkers = new Set<Worker>();

/**
 * Keeps a worker alive until it is terminated. Firefox garbage-collects a worker that only its own listeners refer to,
 * even while it is loading WebAssembly, and calls to it then hang.
 */
export function keepAlive(worker: Worker): void {
  const terminate = worker.terminate.bind(worker);
  liveWorkers.add(worker);
  worker.terminate = () => {
    liveWorkers.delete(worker);
    terminate();
  };
}
