/** Prints a line at once, from any thread. Controls in a pattern or a path are spelt out. */
export function say(message: string): void {
  const line = message.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  try {
    process.getBuiltinModule('node:fs').writeSync(2, `heddle guard: ${line}\n`);
  } catch {
    // Standard error is closed or full, which must not stop the program.
  }
}
