/** Compiles on first use. It gives null where WebAssembly or its SIMD is missing or forbidden. */
export function lazyModule(base64: string): () => WebAssembly.Module | null {
  let compiled: WebAssembly.Module | null | undefined;
  return () => {
    if (compiled !== undefined) return compiled;
    try {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      return (compiled = new WebAssembly.Module(bytes));
    } catch {
      return (compiled = null);
    }
  };
}
