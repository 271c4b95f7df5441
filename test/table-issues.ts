import { fields, length, withMessages } from '@heddle/core';
import { readTable } from '@heddle/tables';

/** One issue for each code that only a table can have. */
export async function tableIssues(messages) {
  const form = withMessages(fields({ a: length({}) }), messages);
  const issues = [];
  for (const text of ['a,b\n1,\n1,\n2,\n3\n4,"\n', '{"a":1}\n[\n'])
    for await (const row of readTable(text, form, { distinct: ['a'], references: { a: new Set(['1', 1]) } }))
      issues.push(...(row.issues ?? []));
  return issues;
}
