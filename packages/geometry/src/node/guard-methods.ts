/** A copy of an object whose methods, inherited ones too, hand what they throw to `blame`. */
export function guardMethods<T extends object>(target: T, blame: (error: unknown) => never): T {
  const guard =
    (method: (...args: unknown[]) => unknown) =>
    (...args: unknown[]): unknown => {
      try {
        const result = method.apply(target, args);
        return result instanceof Promise ? result.catch(blame) : result;
      } catch (error) {
        return blame(error);
      }
    };
  const members = memberNames(target).map((name) => {
    const value: unknown = Reflect.get(target, name);
    return [name, typeof value === "function" ? guard(value as () => unknown) : value];
  });
  return Object.fromEntries(members) as T;
}

function memberNames(object: object | null): string[] {
  if (object === null || object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => name !== "constructor");
  return [...memberNames(Reflect.getPrototypeOf(object)), ...own];
}
