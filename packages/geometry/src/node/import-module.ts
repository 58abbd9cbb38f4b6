/** Imports a user's module. The command's bundle puts its own version in place of this file. */
export function importModule(url: string): Promise<unknown> {
  return import(url);
}
