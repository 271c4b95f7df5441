import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc';
import { MANUAL } from './outline.js';

const h = JSX.createElement;

/** The module that a page of the reference belongs to. */
const moduleOf = (model) => (!model || model.kindOf?.(ReflectionKind.Module) ? model : moduleOf(model.parent));

/** The manual's pages by task. In the reference it is the packages, and the rest of the current topic. */
function contentsOf({ model, project, url }) {
  const packages = ['Reference', project.children];
  const module = moduleOf(model);
  if (module || url === 'modules.html') {
    const topics = module?.categories.filter(({ children }) => children.includes(model)) ?? [];
    return [packages, ...topics.map(({ title, children }) => [title, children])];
  }
  const pages = project.documents.toSorted((a, b) => a.id - b.id);
  return [...Object.entries(MANUAL).map(([task, paths]) => [task, pages.splice(0, paths.length)]), packages];
}

class Context extends DefaultThemeRenderContext {
  navigation = (page) => {
    const link = (target) =>
      h(
        'li',
        null,
        h('a', { href: this.urlTo(target), 'aria-current': target === page.model ? 'page' : undefined }, target.name),
      );
    return h(
      'nav',
      { class: 'contents', 'aria-label': 'Contents' },
      contentsOf(page).map(([title, targets]) => [h('p', null, title), h('ul', null, targets.map(link))]),
    );
  };

  // The colours follow the system, as the playground's do, and no member is hidden.
  settings = () => h(JSX.Fragment, null);
}

/** TypeDoc's theme, with Heddle's navigation. */
export class HeddleTheme extends DefaultTheme {
  getRenderContext(page) {
    return new Context(this.router, this, page, this.application.options);
  }
}

/** The start of the bar at the top, as the playground has it. */
export function siteBar(root) {
  const link = (path, name) => h('a', { href: root + path }, name);
  const icon = h('img', { src: `${root}assets/favicon.svg`, alt: '', width: 28, height: 28 });
  const brand = h('a', { class: 'brand', href: `${root}index.html` }, icon, h('span', null, 'Heddle'));
  const links = [
    link('documents/Getting_started.html', 'Manual'),
    link('modules.html', 'Reference'),
    link('playground/index.html', 'Playground'),
  ];
  return JSX.renderElement(
    h(JSX.Fragment, null, brand, h('nav', { class: 'site-links', 'aria-label': 'Site' }, links)),
  );
}

/** The top of the front page. */
export function hero(tagline) {
  return h(
    'div',
    { class: 'hero' },
    h('h1', null, 'Heddle'),
    h('p', null, tagline),
    h('a', { href: 'documents/Getting_started.html' }, 'Get started'),
    h('a', { href: 'playground/index.html' }, 'Try it in the playground'),
  );
}
