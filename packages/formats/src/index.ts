/**
 * Ready-made rules for what forms ask for.
 *
 * @module @heddle/formats
 */
export { date, type DateOptions } from './calendar/date.js';
export { dateTime, time } from './calendar/time.js';
export { email, hostname } from './internet/hosts.js';
export { ipv6 } from './internet/ipv6.js';
export { uri } from './internet/uri.js';
export { luhn, type LuhnOptions } from './numbers/luhn.js';
export { uuid, type UuidOptions } from './numbers/uuid.js';
export { formatsPlugin } from './plugin.js';
