import { getStaticValue } from '@eslint-community/eslint-utils';
import type { ESLint, Linter, Rule, SourceCode } from 'eslint';
import { slowTextCode } from './slow-code.js';
import { faultOf, patternRangeOf } from './source/fixes.js';
import { survey, type RegExpSite } from './source/sites.js';
import { isCall, nameOf, walk, type Node } from './source/syntax.js';
import { importsFrom } from './source/uses.js';

/** A property of `RegExp` that is none of these may be `$1` or its like. */
const NOT_STATICS = new Set(['prototype', 'escape', 'name', 'call', 'apply', 'bind']);

/** Whether a file may read `RegExp.$1` or its like, which `LinearRegExp` does not set. */
function readsStatics(program: Node): boolean {
  let reads = false;
  walk(program, (node) => {
    if (node.type === 'MemberExpression') reads ||= nameOf(node.object) === 'RegExp' && !NOT_STATICS.has(nameOf(node)!);
    else if (node.type === 'VariableDeclarator') reads ||= nameOf(node.init ?? undefined) === 'RegExp';
    return !reads;
  });
  return reads;
}

function* swapForLinear(fixer: Rule.RuleFixer, sourceCode: SourceCode, node: Node): Generator<Rule.Fix> {
  const { body, sourceType } = sourceCode.ast;
  const given = (isCall(node) ? node.arguments : [node]) as Rule.Node[];
  yield fixer.replaceTextRange(
    node.range!,
    `new LinearRegExp(${given.map((one) => sourceCode.getText(one)).join(', ')})`,
  );
  if (sourceCode.scopeManager.scopes.some(({ set }) => set.has('LinearRegExp'))) return;
  const from = `'${String(body.find((one) => importsFrom(one, 'core'))?.source.value ?? '@heddle/core')}'`;
  const hasImports = body.some(({ type }) => type === 'ImportDeclaration');
  const isModule = sourceType === 'module' && (hasImports || !sourceCode.text.includes('require('));
  const line = isModule ? `import { LinearRegExp } from ${from};\n` : `const { LinearRegExp } = require(${from});\n`;
  yield fixer.insertTextBefore(
    body.find((statement) => !('directive' in statement && statement.directive))!,
    line,
  );
}

/** Puts a fix in place of a literal's pattern, or of the string that a call is given. */
function rewriteOf(site: RegExpSite, node: Node, fix: string): Rule.ReportFixer | undefined {
  if (!isCall(node)) return (fixer) => fixer.replaceTextRange(patternRangeOf(site), fix);
  const [given] = node.arguments;
  // With other flags the fix might not hold.
  const isPlain = given?.type === 'Literal' && node.arguments.every(({ type }) => type === 'Literal');
  return isPlain ? (fixer) => fixer.replaceTextRange(given.range!, JSON.stringify(fix)) : undefined;
}

function check(context: Rule.RuleContext): void {
  const { sourceCode } = context;
  const { ast: program, text: code } = sourceCode;
  const script = {
    code,
    program,
    comments: sourceCode.getAllComments(),
    analyzeScopes: () => sourceCode.scopeManager.scopes,
  };
  const valueOf = (node: Rule.Node): unknown => getStaticValue(node, sourceCode.getScope(node))?.value;
  let [reported, mayUseLinear]: [Node?, boolean?] = [];
  for (const [site, node] of survey(script, (one) => valueOf(one as Rule.Node)).sites) {
    const found = node === reported ? undefined : faultOf(site);
    if (!found) continue;
    reported = node;
    const suggest: Rule.SuggestionReportDescriptor[] = [];
    const rewrite = found.fix === undefined ? undefined : rewriteOf(site, node, found.fix);
    if (rewrite) suggest.push({ messageId: 'rewrite', data: { fix: found.fix! }, fix: rewrite });
    if ((mayUseLinear ??= !readsStatics(program)))
      suggest.push({ messageId: 'swap', fix: (fixer) => swapForLinear(fixer, sourceCode, node) });
    const data = { growth: found.growth, part: site.source!.slice(...found.span), text: slowTextCode(found) };
    context.report({ node, messageId: 'slow', data, suggest });
  }
}

const noSlowRegExp: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow regexps that are confirmed to be open to ReDoS' },
    hasSuggestions: true,
    schema: [],
    messages: {
      slow: 'This regexp takes {{growth}} time, because of `{{part}}`. A slow text is {{text}}.',
      rewrite:
        'Write `{{fix}}`, which is proved linear. It finds the same matches, unless a search begins at a lastIndex from elsewhere.',
      swap: 'Use LinearRegExp, which gives the same results and cannot hang.',
    },
  },
  // Only a script has a `Program`, so JSON and Markdown are not looked at.
  create: (context) => ({
    Program() {
      check(context);
    },
  }),
};

const plugin = { meta: { name: '@heddle/guard' }, rules: { 'no-slow-regexp': noSlowRegExp } };

/** The ESLint plugin. `configs.recommended` turns its one rule on, as `heddle/no-slow-regexp`. */
const guard: ESLint.Plugin & { configs: { recommended: Linter.Config } } = Object.assign(plugin, {
  configs: { recommended: { plugins: { heddle: plugin }, rules: { 'heddle/no-slow-regexp': 'error' as const } } },
});

export default guard;
