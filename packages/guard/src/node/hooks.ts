// Before Node 22.15, imported modules are seen only by these hooks, which run on a thread of their own.
import type { InitializeHook, LoadHook } from 'node:module';
import { Loader } from './loader.js';

let loader: Loader;

/** Node calls this first. */
export const initialize: InitializeHook<ConstructorParameters<typeof Loader>> = (given) => {
  loader = new Loader(...given);
};

/** Node calls this for each module that is imported. */
export const load: LoadHook = async (url, context, next) => loader.guardLoaded(url, await next(url, context));
