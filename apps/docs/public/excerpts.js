// TypeDoc's search shows only titles. This adds, to each result, the text around the first word of the query.
const [LEAD, LENGTH] = [40, 150];
const list = document.querySelector('#tsd-search-results');
const root = new URL('..', document.querySelector('script[src$="assets/custom.js"]').src);
let loading;

function excerptOf(text, word) {
  const at = text.toLowerCase().indexOf(word);
  const start = at > LEAD ? text.indexOf(' ', at - LEAD) + 1 : 0;
  const [from, to] = at < 0 ? [0, 0] : [at, at + word.length];
  const mark = Object.assign(document.createElement('mark'), { textContent: text.slice(from, to) });
  const excerpt = Object.assign(document.createElement('span'), { className: 'excerpt' });
  const end = Math.max(start + LENGTH, to);
  excerpt.append(
    start > 0 ? '…' : '',
    text.slice(Math.min(start, from), from),
    at < 0 ? '' : mark,
    text.slice(to, end),
    end < text.length ? '…' : '',
  );
  return excerpt;
}

new MutationObserver(async () => {
  const texts = await (loading ??= fetch(new URL('assets/excerpts.json', root)).then((response) => response.json()));
  const [word] = document.querySelector('#tsd-search-input').value.trim().toLowerCase().split(' ');
  for (const link of list.querySelectorAll('a:not(:has(.excerpt))')) {
    const text = texts[link.href.slice(root.href.length)];
    if (text) link.append(excerptOf(text, word));
  }
}).observe(list, { childList: true });
