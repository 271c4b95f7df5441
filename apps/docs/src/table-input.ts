import { byId } from './dom.js';

/** The fields by which a table comes in: a file that is chosen or dropped, or a text that is pasted. The last one counts. */
export class TableInput {
  readonly #file = byId('file') as HTMLInputElement;
  readonly #pasted = byId('pasted') as HTMLTextAreaElement;

  /** `onDrop` is told of a file that is dropped anywhere on the page. */
  constructor(onDrop: (file: File) => void) {
    this.#pasted.oninput = () => (this.#file.value = '');
    this.#file.oninput = () => (this.#pasted.value = '');
    addEventListener('dragover', (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    });
    addEventListener('drop', (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      onDrop(file);
    });
  }

  get table(): File | string {
    return this.#file.files?.[0] ?? this.#pasted.value;
  }

  set table(table: File | string) {
    const chosen = new DataTransfer();
    if (typeof table !== 'string') chosen.items.add(table);
    this.#file.files = chosen.files;
    this.#pasted.value = typeof table === 'string' ? table : '';
  }
}
