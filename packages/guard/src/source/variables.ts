import type { Scope } from 'eslint';
import type { Script } from './script.js';
import { parentOf, walk, wrapped, type Node } from './syntax.js';

/** A variable that gets its value once, where it is declared. */
export interface Binding {
  readonly value: Node;
  /** Every other mention of the variable in the file. */
  readonly reads: readonly Node[];
  readonly isExported: boolean;
}

/** Tells what the names in a file stand for, by its scopes. */
export class Variables {
  #byMention: Map<Node, Scope.Variable | null> | undefined;
  readonly #bindings = new Map<Scope.Variable, Binding | undefined>();
  #hasEval = false;

  constructor(private readonly script: Script) {}

  /** Whether code in a string may use the variables too. */
  get hasEval(): boolean {
    this.#byMention ??= this.#analyze();
    return this.#hasEval;
  }

  /** The variable that an identifier names, unless the file does not declare it. */
  variableOf(identifier: Node): Scope.Variable | undefined {
    return (this.#byMention ??= this.#analyze()).get(identifier) ?? undefined;
  }

  /** The binding that an identifier names, if it names one. */
  bindingOf(identifier: Node): Binding | undefined {
    const variable = this.variableOf(identifier);
    if (variable && !this.#bindings.has(variable)) this.#bindings.set(variable, bindingOf(variable));
    return variable && this.#bindings.get(variable);
  }

  #analyze(): Map<Node, Scope.Variable | null> {
    const byMention = new Map<Node, Scope.Variable | null>();
    walk(this.script.program);
    try {
      for (const { references } of this.script.analyzeScopes())
        for (const { identifier, resolved } of references) {
          byMention.set(identifier as Node, resolved);
          this.#hasEval ||= identifier.name === 'eval';
        }
    } catch {
      // The tree is too deep, or has syntax that the analysis does not know. Then no name has a known value.
    }
    return byMention;
  }
}

/** The analysis of scopes takes `(name as any) = value` for a read. */
function isAssignedAsOtherType(mention: Node): boolean {
  const node = wrapped(mention);
  const parent = parentOf(node);
  return parent?.type === 'AssignmentExpression' && parent.left === node;
}

function bindingOf({ defs, references }: Scope.Variable): Binding | undefined {
  const declarator = defs.length === 1 ? (defs[0]!.node as Node) : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier' || !declarator.init)
    return undefined;
  const others = references.filter(({ identifier }) => identifier !== declarator.id);
  if (others.some((reference) => reference.isWrite() || isAssignedAsOtherType(reference.identifier as Node)))
    return undefined;
  return {
    value: declarator.init,
    reads: others.map(({ identifier }) => identifier as Node),
    isExported: parentOf(parentOf(declarator)!)?.type === 'ExportNamedDeclaration',
  };
}
