import { useDevicePixelRatio, useElementSize, useMutationObserver } from "@vueuse/core";
import { shallowRef, watchPostEffect, type Ref } from "vue";

/** A cleared canvas, measured in CSS pixels. */
export interface Surface {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  /** The theme's color `--sh-NAME`. */
  color(name: string): string;
}

/** Draws again whenever the size, the theme or anything that `draw` reads changes. */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  draw: (surface: Surface) => void,
): void {
  const { width, height } = useElementSize(canvas);
  const { pixelRatio } = useDevicePixelRatio();
  const colors = shallowRef(new Map<string, string>());
  useMutationObserver(document.documentElement, () => (colors.value = new Map()), {
    attributeFilter: ["class"],
  });

  function color(name: string): string {
    if (!colors.value.has(name)) {
      colors.value.set(name, getComputedStyle(document.body).getPropertyValue(`--sh-${name}`));
    }
    return colors.value.get(name) ?? "";
  }

  watchPostEffect(() => {
    const context = canvas.value?.getContext("2d");
    if (!context || width.value === 0) return;
    context.canvas.width = Math.round(width.value * pixelRatio.value);
    context.canvas.height = Math.round(height.value * pixelRatio.value);
    context.scale(pixelRatio.value, pixelRatio.value);
    draw({ context, width: width.value, height: height.value, color });
  });
}
