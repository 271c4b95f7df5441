import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommentTag, Converter, IndexEvent, PageEvent, RendererEvent } from 'typedoc';
import { topicOf } from './outline.js';
import { indexSections } from './search.js';
import { HeddleTheme, hero, siteBar } from './theme.js';

/** Takes a pattern off the start of some Markdown, and gives its first group. */
function takeLead([first], pattern) {
  const [lead, group] = pattern.exec(first.text);
  first.text = first.text.slice(lead.length);
  return group;
}

function sortIntoTopics(project) {
  for (const child of project.children.flatMap((module) => module.children)) {
    const target = child.isReference() ? child.getTargetReflectionDeep() : child;
    const { packageName, packagePath } = project.getSymbolIdFromReflection(target);
    const topic = topicOf(`${packageName.replace('@heddle/', '')}/${packagePath.replace('src/', '')}#${child.name}`);
    const holder = child.signatures?.[0] ?? child;
    holder.comment ??= (target.comment ?? target.signatures[0].comment).clone();
    holder.comment.blockTags.push(new CommentTag('@category', [{ kind: 'text', text: topic }]));
  }
}

/** What the theme has no hook for: the bar, landmarks, no link inside a button, and a keyboard's way into all that scrolls. */
function finishPage(page) {
  const root = '../'.repeat(page.url.split('/').length - 1);
  page.contents = page.contents
    // heddle-accept: the text is a page that TypeDoc has just written
    .replace(/<a href="[^"]*" class="title">[^]*?<div id="tsd-toolbar-links"><\/div>/, () => siteBar(root))
    .replace('<div class="col-content">', '<div class="col-content" role="main">')
    .replace('<div class="page-menu">', '<div class="page-menu" role="navigation" aria-label="This page">')
    // heddle-accept: the same
    .replace(/<summary[^]*?<\/summary>/g, (summary) => summary.replace(/<a [^]*?<\/a>/g, ''))
    .replace(/<table|<div(?= class="tsd-signature[ "])/g, '$& tabindex="0"');
  if (page.url === 'modules.html') page.contents = page.contents.replace(/(?<=<h1>|<title>)Heddle/g, 'Reference');
}

/** Makes TypeDoc's output Heddle's site. The front page is the README, and each page is named after its heading. */
export function load({ converter, renderer }) {
  let tagline, excerpts;
  converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => (page.name = takeLead(page.content, /^# (.*)\n/)));
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => sortIntoTopics(project));
  converter.on(Converter.EVENT_END, ({ project }) => (tagline = takeLead(project.readme, /^# .*\n\n([^]*?)\n\n/)));
  renderer.defineTheme('heddle', HeddleTheme);
  renderer.hooks.on('content.begin', ({ page }) => (page.url === 'index.html' ? hero(tagline) : undefined));
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => (excerpts = indexSections(event, renderer.router)));
  renderer.on(RendererEvent.END, ({ outputDirectory }) =>
    writeFileSync(join(outputDirectory, 'assets/excerpts.json'), JSON.stringify(excerpts)),
  );
  renderer.on(PageEvent.END, finishPage);
}
