/* global LENT_FILES */

/** Where one of our packages is not installed, the bundle's copy stands in. */
function lend(specifier, error) {
  if (!Object.hasOwn(LENT_FILES, specifier)) throw error;
  return { url: new URL(LENT_FILES[specifier], import.meta.url).href, shortCircuit: true };
}

/** Node's hook. `nextResolve` gives a promise under `register`, and a value under `registerHooks`. */
export function resolve(specifier, context, nextResolve) {
  try {
    const found = nextResolve(specifier, context);
    return "then" in found ? found.catch((error) => lend(specifier, error)) : found;
  } catch (error) {
    return lend(specifier, error);
  }
}
