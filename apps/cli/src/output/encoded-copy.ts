import { encoderFor } from '../encoding/encoder.js';
import { failureAt } from '../terminal/failure.js';
import { flush, writeOut, type Copy } from './stdout.js';

const HIGH_WATER = 1 << 16;

/** A copy on standard output in the encoding of its original, with the byte-order mark if that has one. */
export class EncodedCopy implements Copy {
  #held = '';

  constructor(
    private readonly name: string,
    private readonly form: { readonly encoding: string; readonly hasBom: boolean },
  ) {}

  begin(): void {
    if (this.form.hasBom) this.#held = '\ufeff';
  }

  write(text: string): boolean {
    return (this.#held += text).length < HIGH_WATER;
  }

  async flush(): Promise<void> {
    const text = this.#held;
    this.#held = '';
    await flush();
    try {
      await writeOut((await encoderFor(this.form.encoding))(text));
    } catch (error) {
      throw failureAt(this.name, error);
    }
  }
}
