import { ANY, type CharSet } from '../chars/char-set.js';
import type { Expr } from './expr.js';

/** Where a part of a pattern stands, for errors. */
export interface Place {
  readonly index: number;
  readonly raw: string;
}

/**
 * A regular expression with its flags worked in: every class is a set, in all its cases. Rules and regexps both start
 * from this. Parts keep their order of preference.
 */
export type Node =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'seq' | 'or'; readonly parts: readonly Node[] }
  | Loop
  | { readonly kind: 'capture'; readonly body: Node; readonly group: number }
  | Look
  | { readonly kind: 'edge'; readonly set: CharSet; readonly holds: number }
  | { readonly kind: 'condition'; readonly holds: Condition }
  | Backreference
  | ListedStrings
  /** A part of a rule that regex syntax cannot say where it stands, such as a state machine. */
  | { readonly kind: 'opaque'; readonly expr: Expr };

/** A question about a place in a text. */
export type Condition = (text: string, index: number) => boolean;

/** A quantifier. Each round forgets what the groups inside it, from `firstGroup` up to `endGroup`, have captured. */
export interface Loop {
  readonly kind: 'loop';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly firstGroup: number;
  readonly endGroup: number;
  /** Where the loop stands, if the user wrote it. */
  readonly place?: Place;
}

/** A lookahead or lookbehind. */
export interface Look {
  readonly kind: 'look';
  readonly body: Node;
  readonly behind: boolean;
  readonly negated: boolean;
  readonly place: Place;
}

/** A backreference. A name may stand for several groups, of which at most one has captured. */
export interface Backreference {
  readonly kind: 'backreference';
  readonly groups: readonly number[];
  readonly ignoreCase: boolean;
  readonly place: Place;
}

/** A class with a property of strings, such as `\p{RGI_Emoji}`. Only the runtime knows its members. */
export interface ListedStrings {
  readonly kind: 'strings';
  /** Matches exactly the members. */
  readonly members: RegExp;
  /** The characters that a member may have. */
  readonly set: CharSet;
  /** No member has more UTF-16 units than this. */
  readonly longest: number;
  /** Where the property stands. */
  readonly place: Place;
}

/** A whole pattern. */
export interface Syntax {
  readonly root: Node;
  /** The name of each group, from group 1, or `undefined` for one that has none. */
  readonly names: readonly (string | undefined)[];
  /** Whether a character is a code point, and not a UTF-16 unit. */
  readonly unicode: boolean;
}

// An `edge` asks whether the characters before and after it are in its set. `holds` has a bit for each of the answers.

/** `^`: no member comes before. */
export const NONE_BEFORE = 0b0011;
/** `$`: no member comes after. */
export const NONE_AFTER = 0b0101;
/** `\b`: a member is on one side only. */
export const ON_ONE_SIDE = 0b0110;
/** `\B`: a member is on both sides, or on neither. */
export const ON_BOTH_OR_NEITHER = 0b1001;

/** Whether an edge holds, given on which sides there is a member. */
export function edgeHolds(holds: number, before: boolean, after: boolean): boolean {
  return ((holds >> ((before ? 2 : 0) + (after ? 1 : 0))) & 1) === 1;
}

/** The parts one after another, or any of them. */
export function listNode(kind: 'seq' | 'or', parts: readonly Node[]): Node {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

/** A greedy loop with no groups inside. */
export function loopNode(body: Node, min: number, max: number): Loop {
  return { kind: 'loop', body, min, max, lazy: false, firstGroup: 0, endGroup: 0 };
}

/** A lookaround that the user did not write. */
export function lookNode(body: Node, behind: boolean, negated: boolean): Look {
  return { kind: 'look', body, behind, negated, place: { index: 0, raw: '' } };
}

/** Every node of a tree. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if ('parts' in node) for (const part of node.parts) nodes.push(part);
    else if ('body' in node) nodes.push(node.body);
  }
  return nodes;
}

/** A copy of a tree, made from the leaves up. `change` is given each node with its new parts. */
export function mapNodes(node: Node, change: (node: Node) => Node): Node {
  if ('parts' in node) return change({ ...node, parts: node.parts.map((part) => mapNodes(part, change)) });
  return change('body' in node ? { ...node, body: mapNodes(node.body, change) } : node);
}

/** Whether a node can match only at the start of the text. */
export function isAnchored(node: Node): boolean {
  if (node.kind === 'seq') return node.parts.length > 0 && isAnchored(node.parts[0]!);
  if (node.kind === 'or') return node.parts.every(isAnchored);
  if (node.kind === 'capture') return isAnchored(node.body);
  return node.kind === 'edge' && node.set === ANY && node.holds === NONE_BEFORE;
}

/** Whether a node might match without taking a character. */
export function mayBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case 'set':
      return false;
    case 'seq':
      return node.parts.every(mayBeEmpty);
    case 'or':
      return node.parts.some(mayBeEmpty);
    case 'loop':
      return node.min === 0 || mayBeEmpty(node.body);
    case 'capture':
      return mayBeEmpty(node.body);
    case 'strings':
      return node.members.test('');
    default:
      return true;
  }
}
