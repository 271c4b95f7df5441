// Apart, so that their tables are loaded only for a search that folds.
export { foldCase, foldLookalikes, removeAccents } from '@heddle/unicode';
