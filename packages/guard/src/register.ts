// `@heddle/guard/register` outside Node: in a page, a web worker or an edge function.
import { install } from './runtime/realm.js';

install();
