import { byId } from './dom.js';
import type { Draft } from './state.js';

interface Fields {
  readonly kind: RadioNodeList;
  readonly source: HTMLTextAreaElement;
  readonly ignoreCase: HTMLInputElement;
}

/** The form in which one rule is written. */
export class Editor {
  readonly #fields: Fields;

  constructor(id: string) {
    const form = byId(id) as HTMLFormElement;
    form.append((byId('editor') as HTMLTemplateElement).content.cloneNode(true));
    form.onsubmit = () => false;
    this.#fields = form.elements as unknown as Fields;
  }

  get draft(): Draft {
    const { kind, source, ignoreCase } = this.#fields;
    return { kind: kind.value as Draft['kind'], source: source.value, ignoreCase: ignoreCase.checked };
  }

  set draft(draft: Draft) {
    const { kind, source, ignoreCase } = this.#fields;
    kind.value = draft.kind;
    source.value = draft.source;
    ignoreCase.checked = draft.ignoreCase;
  }
}
