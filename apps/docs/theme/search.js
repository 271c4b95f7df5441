import { DocumentReflection } from 'typedoc';

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, '')
    .replace(/\s+/g, '-');

/** The words of some Markdown, without the code punctuation that would glue them together. */
const wordsOf = (text) => text.replace(/[^\p{L}\p{N}]+/gu, ' ');

/** Adds each section of the manual to the search index, so that a result leads to the place and not just the page. */
export function indexSections(event, router) {
  event.searchFieldWeights.document = 2;
  for (const [i, page] of [...event.searchResults.entries()]) {
    if (!page.isDocument()) continue;
    const markdown = page.content.map(({ text }) => text).join('');
    const [intro, ...rest] = markdown.split(/^#{2,3} (.*)$/m);
    event.searchFields[i].document = wordsOf(intro);
    for (let k = 0; k < rest.length; k += 2) {
      const section = new DocumentReflection(rest[k].replaceAll('`', ''), page, [], {});
      router.fullUrls.set(section, `${router.getFullUrl(page)}#${anchorOf(rest[k])}`);
      event.searchResults.push(section);
      event.searchFields.push({ document: wordsOf(rest[k + 1]) });
    }
  }
}
