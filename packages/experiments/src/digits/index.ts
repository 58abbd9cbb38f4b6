/**
 * Handwritten digits to store, from MNIST (LeCun, Cortes and Burges), as ±1 patterns.
 * @module
 */
export { demoDigits } from "./demo-digits.js";
export { mnistDigits, type LabeledDigits } from "./mnist-digits.js";
