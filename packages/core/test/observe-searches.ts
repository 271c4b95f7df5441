/** What a pattern does in the places where Heddle prints it anew for the runtime, as JSON. */
export function observeSearches({ finder, LinearRegExp, regex }, source, flags, text) {
  const unlessRefused = (use) => {
    try {
      return use();
    } catch (error) {
      return error.code;
    }
  };
  return JSON.stringify(
    [
      () => [...finder(new LinearRegExp(source, flags), { withinLines: true }).findAll(text)],
      () => regex(source, flags).test(text),
      () => [...finder(regex(source, flags)).findAll(text)],
    ].map(unlessRefused),
  );
}
