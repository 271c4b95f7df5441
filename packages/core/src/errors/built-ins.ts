/** Whether a value is of a built-in kind, such as `Map`. Unlike `instanceof`, it holds for one from another realm. */
export function isBuiltIn(
  value: unknown,
  kind: 'RegExp' | 'Date' | 'Map' | 'Promise' | 'ArrayBuffer' | 'Object',
): boolean {
  return Object.prototype.toString.call(value) === `[object ${kind}]`;
}

/** Whether a value is a regular expression, from any realm. */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || isBuiltIn(value, 'RegExp');
}

/** What generators inherit from too, so that the helpers of newer runtimes, such as `map`, work on matches. */
export const BaseIterator = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,
}) as unknown as new () => object;
