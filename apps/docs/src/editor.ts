import { byId } from './dom.js';
import { draftOf, watchForLiterals } from './literal.js';
import type { Draft, Query } from './state.js';

interface Fields {
  readonly kind: RadioNodeList;
  readonly source: HTMLTextAreaElement;
  readonly ignoreCase: HTMLInputElement;
  readonly literal: HTMLButtonElement;
}

/** The form in which one rule is written. */
export class Editor {
  readonly #fields: Fields;

  constructor(id: string, notify: (message: string) => void) {
    const form = byId(id) as HTMLFormElement;
    form.append((byId('editor') as HTMLTemplateElement).content.cloneNode(true));
    form.onsubmit = () => false;
    const { kind, source, literal } = (this.#fields = form.elements as unknown as Fields);
    const isRegex = (): boolean => kind.value === 'regex';
    watchForLiterals(
      source,
      literal,
      (found) => {
        this.draft = draftOf(found);
        notify(
          'That was read as a regex with its flags. A rule matches the whole value; to look inside one, use Search.',
        );
      },
      isRegex,
    );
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

/** The fields of a search. */
export class QueryEditor {
  readonly #fields = Object.fromEntries(
    ['pattern', 'flags', 'text', 'replacement'].map((id) => [id, byId(id)]),
  ) as Record<keyof Query, HTMLTextAreaElement>;

  constructor() {
    watchForLiterals(this.#fields.pattern, byId('literal') as HTMLButtonElement, ({ source, flags }) => {
      this.query = { ...this.query, pattern: source, flags };
    });
  }

  get query(): Query {
    const { pattern, flags, text, replacement } = this.#fields;
    return { pattern: pattern.value, flags: flags.value, text: text.value, replacement: replacement.value };
  }

  set query(query: Query) {
    for (const [id, field] of Object.entries(this.#fields)) field.value = query[id as keyof Query];
  }
}
