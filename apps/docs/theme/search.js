import { DocumentReflection } from 'typedoc';
import { SOUGHT } from './outline.js';

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, '')
    .replace(/\s+/g, '-');

/** The words of some Markdown, without the code punctuation that would glue them together. */
const wordsOf = (text) => text.replace(/[^\p{L}\p{N}]+/gu, ' ');

/** Markdown as it reads, on one line. */
const plainOf = (markdown) =>
  markdown
    .replace(/```\w*|\]\([^()]*\)|\*\*|[`[]|-{3,}/g, '')
    .replace(/[\s|]+/g, ' ')
    .trim();

const textOf = (parts = []) => parts.map(({ text }) => text).join('');

/**
 * Adds each section of the manual to the search index, so that a result leads to the place and not just the page. It
 * gives the text behind each result, by its address.
 */
export function indexSections(event, router) {
  const texts = {};
  // Lunr scores a field lower the longer it is than the mean, and the mean length of `topic` is close to 0.
  Object.assign(event.searchFieldWeights, { document: 2, topic: 1e6 });
  for (const [i, page] of [...event.searchResults.entries()]) {
    const url = router.getFullUrl(page);
    texts[url] = plainOf(textOf((page.comment ?? page.signatures?.[0].comment)?.summary));
    if (!page.isDocument()) continue;
    const [intro, ...rest] = textOf(page.content).split(/^#{2,3} (.*)$/m);
    Object.assign(event.searchFields[i], { document: wordsOf(intro), topic: SOUGHT[page.name] });
    texts[url] = plainOf(intro);
    for (let k = 0; k < rest.length; k += 2) {
      const section = new DocumentReflection(rest[k].replaceAll('`', ''), page, [], {});
      router.fullUrls.set(section, `${url}#${anchorOf(rest[k])}`);
      texts[router.getFullUrl(section)] = plainOf(rest[k + 1]);
      event.searchResults.push(section);
      event.searchFields.push({ document: wordsOf(rest[k + 1]), topic: SOUGHT[section.name] });
    }
  }
  return texts;
}
