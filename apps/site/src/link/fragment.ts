import type { Fields } from "./fields.js";

function namesOf<Settings>(fields: Fields<Settings>): (keyof Settings & string)[] {
  return Object.keys(fields) as (keyof Settings & string)[];
}

/** The settings in a link's fragment. One that cannot be read keeps its default and is named. */
export function readFragment<Settings>(
  fields: Fields<Settings>,
  fragment: string,
): { settings: Settings; unreadable: string[] } {
  const given = new URLSearchParams(fragment.replace(/^#/, ""));
  const settings = {} as Settings;
  const unreadable: string[] = [];
  for (const name of namesOf(fields)) {
    const text = given.get(name);
    const value = text === null ? fields[name].initial : fields[name].read(text);
    if (value === undefined) unreadable.push(name);
    settings[name] = value ?? fields[name].initial;
  }
  return { settings, unreadable };
}

/**
 * The settings that differ from their defaults. They go in the fragment, which no server sees and
 * which is long enough for pictures.
 */
export function writeFragment<Settings>(fields: Fields<Settings>, settings: Settings): string {
  const changed = namesOf(fields)
    .filter((name) => settings[name] !== fields[name].initial)
    .map((name) => [name, fields[name].write(settings[name])]);
  return changed.length > 0 ? `#${new URLSearchParams(changed)}` : "";
}
