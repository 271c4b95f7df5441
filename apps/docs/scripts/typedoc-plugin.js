import { Converter, JSX } from 'typedoc';

/** Names each page of the manual after its heading, and links every page to the playground. */
export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, document) => {
    const [first] = document.content;
    const [heading, title] = /^# (.*)\n/.exec(first.text);
    document.name = title;
    first.text = first.text.slice(heading.length);
  });
  renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement('a', { class: 'playground', href: context.relativeURL('playground/index.html') }, 'Playground'),
  );
}
