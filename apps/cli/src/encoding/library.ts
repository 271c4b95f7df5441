// What the command needs of the library's decoders, apart so that it is loaded only for input that is not UTF-8.
export { createDecoder } from '@heddle/unicode';
