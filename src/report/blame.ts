// What runs of the model showed of the edits since the base.

/** One hunk of the diff, or a whole file that is new, gone, renamed or binary. */
export interface Edit {
  /** From the root of the repository, with forward slashes. */
  file: string;
  /**
   * The first changed line in the new file. A whole file has 1.
   * @asType integer
   * @minimum 1
   */
  line: number;
}

export interface Cause extends Edit {
  /** The changed variables that it moves. */
  variables: string[];
  /** Edits that run only together with it, or that move those variables only together with it. */
  together_with?: Edit[];
}

export interface Blame {
  /** Those that move the most variables come first. */
  causes: Cause[];
  /** How often the model was run. */
  runs: number;
  /** The edits that changed nothing. */
  harmless: Edit[];
  /** If the search stopped early, the edits among which it had yet to find a cause. */
  suspects?: Edit[];
  /** Why it stopped early or could not start, as a sentence. */
  stopped?: string;
}
