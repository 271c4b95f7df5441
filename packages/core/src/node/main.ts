// What `@heddle/core` is in Node: the same exports, with the engines that a browser does without.
import './install.js';

export * from '../index.js';
