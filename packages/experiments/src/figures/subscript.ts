/** A whole number in subscript digits. */
export function subscript(index: number): string {
  return Array.from(String(index), (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");
}
