// SARIF 2.1.0, which code scanning services read.
import { createHash } from 'node:crypto';
import { relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { slowTextCode } from '@heddle/guard';
import { GROWTHS, isUnused, patternKey, type Finding } from './finding.js';
import { titleOf } from './packages.js';

/** On the scale of CVSS, by which GitHub sorts alerts. */
const SEVERITY = { exponential: '7.5', polynomial: '5.9', quadratic: '3.7' };

const RULES = GROWTHS.map((growth) => ({
  id: `${growth}-regexp`,
  shortDescription: { text: `A regex takes ${growth} time` },
  fullDescription: {
    text: `On some texts this regex backtracks for a time that is ${growth} in their length (ReDoS).`,
  },
  help: { text: 'Use the fix if there is one. Otherwise rewrite the regex, use LinearRegExp, or run with the guard.' },
  properties: { tags: ['security', 'external/cwe/cwe-1333'], 'security-severity': SEVERITY[growth] },
}));

function uriOf(path: string): string {
  const parts = relative('.', path).split(sep);
  return parts[0] === '..' ? pathToFileURL(path).href : parts.map(encodeURIComponent).join('/');
}

/** In a message, brackets would make a link, and braces a placeholder. */
const asText = (text: string): string => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');

function resultOf(finding: Finding, hasBaseline: boolean): object[] {
  const { path, owner, line, column, source, flags, diagnosis } = finding;
  if (diagnosis.verdict !== 'slow' || isUnused(finding)) return [];
  const { growth, fix } = diagnosis;
  const sentences = [
    `/${source}/${flags}${owner ? ` in ${titleOf(owner)}` : ''} takes ${growth} time.`,
    `A slow text is ${slowTextCode(diagnosis)}.`,
    ...(fix === undefined ? [] : [`/${fix}/${flags} finds the same matches in linear time.`]),
  ];
  const identity = `${owner?.name ?? uriOf(path)}\n${patternKey(finding)}`;
  return [
    {
      ruleId: `${growth}-regexp`,
      ruleIndex: GROWTHS.indexOf(growth),
      level: finding.fails ? 'error' : 'warning',
      message: { text: asText(sentences.join(' ')) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: uriOf(path) },
            region: { startLine: line, startColumn: column },
          },
        },
      ],
      partialFingerprints: { 'pattern/v1': createHash('sha256').update(identity).digest('hex') },
      ...(hasBaseline && { baselineState: finding.inBaseline ? 'unchanged' : 'new' }),
    },
  ];
}

/** The log of one run. */
export function sarifOf(findings: readonly Finding[], version: string, hasBaseline: boolean): object {
  const run = {
    tool: { driver: { name: 'heddle audit', version, rules: RULES } },
    invocations: [{ executionSuccessful: process.exitCode !== 2 }],
    columnKind: 'utf16CodeUnits',
    results: findings.flatMap((finding) => resultOf(finding, hasBaseline)),
  };
  return { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
}
