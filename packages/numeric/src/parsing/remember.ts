const MAX_CACHED = 100;

/** Puts what was learnt from `Intl` in a cache, which is emptied when it is full. */
export function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(key, value);
  return value;
}
