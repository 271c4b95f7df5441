// Apart, so that the tables of the legacy encodings are loaded only for bytes.
export { createDecoder } from '@heddle/unicode';
