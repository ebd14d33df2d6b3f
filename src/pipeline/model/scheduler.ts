import { isInside } from '../../files/paths.js';

/** Runs tasks side by side, in the order given, but never two that write to the same place. */
export class Scheduler {
  private readonly running = new Set<readonly string[]>();
  private waiting: { paths: readonly string[]; start: () => void }[] = [];

  constructor(private readonly jobs: number) {}

  async run<T>(written: readonly string[], task: () => Promise<T>): Promise<T> {
    const paths = [...written];
    await new Promise<void>((start) => {
      this.waiting.push({ paths, start });
      this.startWhatCan();
    });
    try {
      return await task();
    } finally {
      this.running.delete(paths);
      this.startWhatCan();
    }
  }

  private startWhatCan(): void {
    this.waiting = this.waiting.filter(({ paths, start }) => {
      const overlaps = (busy: string) => paths.some((path) => isInside(path, busy) || isInside(busy, path));
      if (this.running.size >= this.jobs || [...this.running].flat().some(overlaps)) return true;
      this.running.add(paths);
      start();
      return false;
    });
  }
}
