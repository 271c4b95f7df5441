import { getStaticValue } from '@eslint-community/eslint-utils';
import { diagnose, HeddleError, type Diagnosis } from '@heddle/core';
import type { ESLint, Linter, Rule } from 'eslint';
import { slowTextCode } from './slow-code.js';
import { ACCEPT, LINEAR_NAMES } from './source/names.js';

type Call = Rule.Node & { type: 'CallExpression' | 'NewExpression' };

function nameOf(node: Call['callee']): string {
  return node.type === 'Identifier'
    ? node.name
    : node.type === 'MemberExpression' && !node.computed
      ? nameOf(node.property as Call['callee'])
      : '';
}

function diagnosisOf(source: string, flags: string): Diagnosis | undefined {
  try {
    return diagnose(source, flags);
  } catch (error) {
    // A bad pattern is the business of `no-invalid-regexp`.
    if (error instanceof HeddleError) return undefined;
    throw error;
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
      swap: 'Use LinearRegExp, which gives the same results and cannot hang.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { body, sourceType } = sourceCode.ast;
    const imports = body.filter((node) => node.type === 'ImportDeclaration');
    const ours = imports.find(({ source }) => /^@?heddle\/core$/.test(String(source.value)));
    const accepted = new Set(
      sourceCode.getAllComments().flatMap(({ value, loc }) => {
        const isAlone =
          value.includes(ACCEPT) && sourceCode.lines[loc!.start.line - 1]!.slice(0, loc!.start.column).trim() === '';
        return value.includes(ACCEPT) ? loc!.end.line + Number(isAlone) : [];
      }),
    );

    function isInert(node: Rule.Node): boolean {
      const parent = node.parent!;
      if (parent.type === 'ArrayExpression') return isInert(parent);
      if (parent.type === 'MemberExpression') return nameOf(parent) === 'source';
      if ((parent.type !== 'CallExpression' && parent.type !== 'NewExpression') || parent.arguments[0] !== node)
        return false;
      const name = nameOf(parent.callee);
      const isImported = ours?.specifiers.some(({ local }) => local.name === name);
      return name === 'RegExp' || (isImported ? LINEAR_NAMES.imported : LINEAR_NAMES.anywhere).includes(name);
    }

    function* swap(fixer: Rule.RuleFixer, node: Rule.Node): Generator<Rule.Fix> {
      const given = 'arguments' in node ? node.arguments : [node];
      yield fixer.replaceText(node, `new LinearRegExp(${given.map((one) => sourceCode.getText(one)).join(', ')})`);
      if (sourceCode.scopeManager.scopes.some(({ set }) => set.has('LinearRegExp'))) return;
      const from = `'${String(ours?.source.value ?? '@heddle/core')}'`;
      const isModule = sourceType === 'module' && (imports.length > 0 || !sourceCode.text.includes('require('));
      const line = isModule
        ? `import { LinearRegExp } from ${from};\n`
        : `const { LinearRegExp } = require(${from});\n`;
      yield fixer.insertTextBefore(
        body.find((statement) => !('directive' in statement && statement.directive))!,
        line,
      );
    }

    function check(node: Rule.Node, source: string, flags: string): void {
      const found = isInert(node) || accepted.has(node.loc!.start.line) ? undefined : diagnosisOf(source, flags);
      if (found?.verdict !== 'slow') return;
      const data = { growth: found.growth, part: source.slice(...found.span), text: slowTextCode(found) };
      context.report({
        node,
        messageId: 'slow',
        data,
        suggest: [{ messageId: 'swap', fix: (fixer) => swap(fixer, node) }],
      });
    }

    function checkCall(node: Call): void {
      if (nameOf(node.callee) !== 'RegExp') return;
      const values = node.arguments.map((one) => getStaticValue(one, sourceCode.getScope(node)));
      const [pattern, flags = pattern instanceof RegExp ? pattern.flags : ''] = values.map((one) =>
        one ? one.value : null,
      );
      const source = pattern instanceof RegExp ? pattern.source : pattern;
      if (typeof source === 'string' && typeof flags === 'string') check(node, source, flags);
    }

    return {
      Literal(node) {
        if ('regex' in node) check(node, node.regex.pattern, node.regex.flags);
      },
      CallExpression: checkCall,
      NewExpression: checkCall,
    };
  },
};

const plugin = { meta: { name: '@heddle/guard' }, rules: { 'no-slow-regexp': noSlowRegExp } };

/** The ESLint plugin. `configs.recommended` turns its one rule on, as `heddle/no-slow-regexp`. */
const guard: ESLint.Plugin & { configs: { recommended: Linter.Config } } = Object.assign(plugin, {
  configs: { recommended: { plugins: { heddle: plugin }, rules: { 'heddle/no-slow-regexp': 'error' as const } } },
});

export default guard;
