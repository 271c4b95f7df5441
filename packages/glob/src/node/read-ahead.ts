import { Folder, type Item } from './folder.js';
import { runLater } from './requests.js';

const MAX_AT_ONCE = 512;
const MAX_AHEAD = 8192;
/** A walk that stops within so many folders has read no other. */
const GRACE = 4;

/** Reads the folders that a walk will come to, several at once. It runs further ahead the longer the walk has gone on. */
export class ReadAhead {
  /** Folders that have been seen, those needed soonest last. */
  readonly #seen: Folder[] = [];
  #atOnce = 0;
  #begun = 0;
  #entered = 0;
  #isStopped = false;

  /** The items of the folder that the walk has come to. */
  itemsOf(folder: Folder): Item[] | Promise<Item[]> {
    this.#entered++;
    const reading = folder.reading ?? this.#begin(folder);
    this.#fill();
    // They are let go, since each folder is held by those inside it.
    const take = (): Item[] => folder.items!.splice(0);
    return folder.items ? take() : reading.then(take);
  }

  stop(): void {
    this.#isStopped = true;
  }

  #begin(folder: Folder): Promise<void> {
    this.#atOnce++;
    this.#begun++;
    folder.reading = runLater(folder.read()).then((items) => {
      folder.items = items;
      for (let i = items.length - 1; i >= 0; i--) if (items[i] instanceof Folder) this.#seen.push(items[i] as Folder);
      this.#atOnce--;
      this.#fill();
    });
    // An error is thrown when the walk gets there, if it does.
    folder.reading.catch(() => undefined);
    return folder.reading;
  }

  #fill(): void {
    const lead = this.#isStopped ? 0 : Math.min(Math.max(this.#entered - GRACE, 0) ** 2 / 4, MAX_AHEAD);
    while (this.#atOnce < MAX_AT_ONCE && this.#begun - this.#entered < lead && this.#seen.length > 0) {
      const folder = this.#seen.pop()!;
      if (!folder.reading) void this.#begin(folder);
    }
  }
}
