// Apart, so that it is loaded only for `--glob`.
export { glob } from '@heddle/glob';
