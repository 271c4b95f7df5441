// The part of `@heddle/glob` that is loaded only if a glob is given.
export { globSet } from '@heddle/glob';
