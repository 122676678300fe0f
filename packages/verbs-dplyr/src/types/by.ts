/** What `by` gives: the keys of groups that hold for one verb. */
export class By<Picks = unknown> {
  constructor(readonly keys: Picks) {
    Object.freeze(this);
  }

  /** Keeps an object with a `keys` entry from passing for one. */
  declare protected readonly brand: "by";
}
