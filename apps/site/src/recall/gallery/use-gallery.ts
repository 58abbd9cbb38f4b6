import { computed, shallowRef, type Ref } from "vue";
import type { RemoteServices } from "../../worker/use-worker.js";
import { conventionOf, DIGITS, withShades, type Gallery, type Picture } from "./gallery.js";
import { GRAY_SAMPLES } from "./gray-samples.js";
import { recallFields, type RecallSettings } from "../settings.js";

export interface Notice {
  readonly tone: "info" | "danger";
  readonly title?: string;
  readonly lines: readonly string[];
}

/** The ways to change the stored patterns. */
export interface GalleryActions {
  /** The cued pattern. Choosing one wipes the scribbles. */
  readonly target: Ref<number>;
  /** Whether the pictures keep their shades. Setting it converts them, or swaps the samples. */
  readonly isGray: Ref<boolean>;
  /** What came of the last upload. */
  readonly notice: Ref<Notice | undefined>;
  /** Whether the last change lost patterns, which `undo` brings back. */
  readonly canUndo: Readonly<Ref<boolean>>;
  undo(): void;
  add(pixels: Int16Array): void;
  remove(): void;
  clear(): void;
  restoreDigits(): void;
  upload(files: readonly File[]): Promise<void>;
  download(): Promise<void>;
}

const samplesOf = (isGray = false): Gallery => (isGray ? GRAY_SAMPLES : DIGITS);
const isSample = (gallery: Gallery): boolean => gallery === samplesOf(gallery.isGray);
const isSame = (a: Picture) => (b: Picture) => a.pixels.every((pixel, i) => pixel === b.pixels[i]);

export function useGallery(settings: RecallSettings, services: RemoteServices): GalleryActions {
  const notice = shallowRef<Notice>();
  const target = computed({
    get: () => Math.min(settings.target, settings.patterns.pictures.length - 1),
    set: (index) => Object.assign(settings, { target: Math.max(0, index), scribbles: "" }),
  });
  const lost = shallowRef<Gallery>();
  function show(gallery: Gallery, index: number): void {
    const old = settings.patterns;
    const loses =
      !isSample(old) && old.pictures.some((each) => !gallery.pictures.some(isSame(each)));
    lost.value = loses ? old : undefined;
    [settings.patterns, target.value, notice.value] = [gallery, index, undefined];
  }

  return {
    target,
    isGray: computed({
      get: () => settings.patterns.isGray ?? false,
      set(isGray) {
        const old = settings.patterns;
        const isOwn = !isSample(old) && old.pictures.length > 0;
        show(isOwn ? withShades(old, isGray) : samplesOf(isGray), target.value);
      },
    }),
    notice,
    canUndo: computed(() => lost.value !== undefined),
    undo: () => show(lost.value ?? settings.patterns, 0),
    add(pixels) {
      const { pictures, ...form } = settings.patterns;
      show({ ...form, pictures: [...pictures, { pixels, label: "" }] }, pictures.length);
    },
    remove() {
      const pictures = settings.patterns.pictures.filter((_, i) => i !== target.value);
      show({ ...settings.patterns, pictures }, Math.min(target.value, pictures.length - 1));
    },
    clear: () => show({ ...samplesOf(settings.patterns.isGray), pictures: [] }, 0),
    restoreDigits: () => show(DIGITS, recallFields.target.initial),
    async upload(files) {
      if (files.length === 0) return;
      try {
        const { gallery, first, notes } = await services.importFiles(files, settings.patterns);
        show(gallery, first);
        notice.value = { tone: "info", lines: notes };
      } catch (error) {
        const lines = [error instanceof Error ? error.message : String(error)];
        notice.value = { tone: "danger", title: "That file could not be read", lines };
      }
    },
    async download() {
      const bytes = await services.recall.save(conventionOf(settings.patterns));
      if (!bytes) return;
      const href = URL.createObjectURL(new Blob([bytes.slice()]));
      Object.assign(document.createElement("a"), { href, download: "memory.npz" }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      const lines = ["To use it in a terminal: spikehedron recall memory.npz CUES"];
      notice.value = { tone: "info", lines };
    },
  };
}
