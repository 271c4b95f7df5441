// Apart, so that their tables are loaded only for a search that folds.
export { foldCase, removeAccents } from '@heddle/unicode';
