// The names by which packages look for the global object. `window` is not one: it would promise them a document.

export const self: typeof globalThis = globalThis;
export const global: typeof globalThis = globalThis;
