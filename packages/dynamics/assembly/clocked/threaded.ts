// The same kernel, which is compiled a second time for a memory that threads share.
export * from "./index";
