import { Stop } from './search.js';

export const USUAL_MINUTES = 30;

/** Timers may fire a little early, and a run that one has ended must find the budget spent. */
const SLACK_MS = 50;

export class Budget {
  private readonly end: number;

  constructor(private readonly minutes = USUAL_MINUTES) {
    this.end = performance.now() + minutes * 60_000;
  }

  get minutesLeft(): number {
    return (Math.max(0, this.end - performance.now()) + SLACK_MS) / 60_000;
  }

  /** Ends the search if the time is up. */
  check(): void {
    if (performance.now() >= this.end) throw new Stop(`The time budget of ${this.minutes} min ran out.`);
  }
}
