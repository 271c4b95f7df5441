/** A part of a replacement: plain text, the number of a group, or a function of the match. */
type Part = string | number | ((match: RegExpExecArray) => string | undefined);

const SIGNS: Record<string, Part | undefined> = {
  $: '$',
  '&': 0,
  '`': ({ input, index }) => input.slice(0, index),
  "'": (match) => match.input.slice(match.index + match[0].length),
};

/** The parts of a template such as `<$1>`. What a `$` means depends on the groups, which any one match shows. */
export function parseTemplate(template: string, { length, groups }: RegExpExecArray): Part[] {
  const parts: Part[] = [];
  const digitAt = (at: number): number => '0123456789'.indexOf(template[at] ?? '-');
  const lastClose = groups ? template.lastIndexOf('>') : -1;
  let copied = 0;
  for (let at = template.indexOf('$'); at >= 0; at = template.indexOf('$', Math.max(copied, at + 1))) {
    const sign = template.charAt(at + 1);
    const [first, second] = [digitAt(at + 1), digitAt(at + 2)];
    const both = first >= 0 && second >= 0 ? 10 * first + second : 0;
    let [part, end] = [SIGNS[sign], at + 2];
    if (both > 0 && both < length) [part, end] = [both, at + 3];
    else if (first > 0 && first < length) part = first;
    else if (sign === '<' && at < lastClose) {
      end = template.indexOf('>', at) + 1;
      const name = template.slice(at + 2, end - 1);
      part = (match) => match.groups![name];
    }
    if (part === undefined) continue;
    parts.push(template.slice(copied, at), part);
    copied = end;
  }
  parts.push(template.slice(copied));
  return parts;
}

/** What a template stands for at one match. */
export function expand(parts: readonly Part[], match: RegExpExecArray): string {
  let text = '';
  for (const part of parts)
    text += (typeof part === 'string' ? part : typeof part === 'number' ? match[part] : part(match)) ?? '';
  return text;
}
