import { expectKnownOptions, expectOptions, expectString } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import type { MaskEdit, Spelt } from './edit.js';
import type { FieldsMask } from './fields-mask.js';
import type { NumberMask } from './number-mask.js';

/**
 * How `conform` reads what is typed for a rule: as a number, as fields, or by a function. That gives the new text and
 * caret, or `undefined` to leave them as they are.
 */
export type Mask = NumberMask | FieldsMask | ((edit: MaskEdit) => Spelt | undefined);

/**
 * A copy of a rule that `conform` reads in a way of its own. The number and date rules are made so. The mask is kept
 * by `label`, `withMessages`, `withLimits`, `optional` and `allOf`.
 *
 * @example
 * const expiry = withMask(regex('(0[1-9]|1[0-2])/\\d\\d'), { kind: 'fields', format: 'MM/YY' });
 * conform(expiry, '7-29').text; // => '07/29'
 */
export function withMask<Masked extends Rule>(rule: Masked, mask: Mask): Masked {
  const own = asRule(rule);
  if (typeof mask === 'function') return own.worded({ ...own.wording, mask }) as Rule as Masked;
  expectOptions(mask, 'mask');
  if (mask.kind === 'number') {
    const sizes = { lastGroup: 'number', otherGroups: 'number', width: 'number' } as const;
    expectKnownOptions(mask, { kind: 'string', point: 'string', separators: 'string', ...sizes });
    expectString(mask.point, 'point');
  } else {
    expectKnownOptions(mask, { kind: 'string', format: 'string' });
    if ((mask.kind as string) !== 'fields' || !/[YMDHms]/.test((mask as Partial<FieldsMask>).format ?? ''))
      throw new HeddleError(
        'INVALID_OPTION',
        'A mask is of kind "number", or of kind "fields" with a format such as MM/YY.',
      );
  }
  return own.worded({ ...own.wording, mask: { ...mask } }) as Rule as Masked;
}
