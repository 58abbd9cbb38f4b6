import { useEventListener, watchDebounced } from "@vueuse/core";
import { computed, ref, shallowReactive, type Ref } from "vue";
import type { Fields } from "./fields.js";
import { readFragment, writeFragment } from "./fragment.js";

export interface Link {
  readonly address: Readonly<Ref<string>>;
  /** The settings of the opened link that could not be read. */
  readonly unreadable: Ref<string[]>;
}

/** Settings that follow the page's address, and that the address follows. */
export function useLink<Settings extends object>(
  fields: Fields<Settings>,
): { settings: Settings; link: Link } {
  const page = location.origin + location.pathname;
  const opened = readFragment(fields, location.hash);
  const settings: Settings = shallowReactive(opened.settings);
  const unreadable = ref(opened.unreadable);
  const address = computed(() => page + writeFragment(fields, settings));
  const isStillHere = (): boolean => location.origin + location.pathname === page;

  useEventListener("hashchange", () => {
    // A fragment with no setting in it is an anchor, such as that of "Skip to content".
    if (!isStillHere() || /^#[^=]+$/.test(location.hash)) return;
    const pasted = readFragment(fields, location.hash);
    Object.assign(settings, pasted.settings);
    unreadable.value = pasted.unreadable;
    // The links that suggest settings stand below the view.
    scrollTo({ top: 0 });
  });
  // Browsers limit how often the address may change.
  watchDebounced(
    () => ({ ...settings }),
    () => isStillHere() && history.replaceState(history.state, "", address.value),
    { debounce: 200 },
  );
  return { settings, link: { address, unreadable } };
}
