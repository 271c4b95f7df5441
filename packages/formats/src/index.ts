/**
 * Ready-made rules for what forms ask for.
 *
 * @module @heddle/formats
 */
export { date, type DateOptions } from './calendar/date.js';
export { dateTime, type DateTimeOptions } from './calendar/date-time.js';
export { time, type TimeOptions } from './calendar/time.js';
export { email, hostname, type EmailOptions } from './internet/hosts.js';
export { ipv6 } from './internet/ipv6.js';
export { uri } from './internet/uri.js';
export { url, type UrlOptions } from './internet/url.js';
export { iban } from './numbers/iban.js';
export { luhn, type LuhnOptions } from './numbers/luhn.js';
export { phone } from './numbers/phone.js';
export { uuid, type UuidOptions } from './numbers/uuid.js';
export { formatsPlugin } from './plugin.js';
export { boolean, type BooleanOptions } from './words/boolean.js';
