/* global LENT_FILES */

/** Node's hook: where one of our packages is not installed, the bundle's copy stands in. */
export async function resolve(specifier, context, nextResolve) {
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    if (!Object.hasOwn(LENT_FILES, specifier)) throw error;
    return { url: new URL(LENT_FILES[specifier], import.meta.url).href, shortCircuit: true };
  }
}
