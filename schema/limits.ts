const MiB = 1024 * 1024;

/** The defaults. A host sends its own in `hello`, and an error that one causes names it by its key here. */
export const limits = {
  messageBytes: { value: 32 * MiB, doc: "The size of one turn's input or output, in bytes." },
  valueNesting: { value: 1000, doc: "Arrays and objects inside one another, in one value." },
  treeDepth: { value: 256, doc: "Nodes inside one another, below the root." },
  liveNodes: { value: 250_000, doc: "Nodes in the tree at once, not counting the root." },
  heapBytes: { value: 256 * MiB, doc: "The engine's heap, in bytes." },
  turnMs: { value: 5000, doc: "How long one step of a turn may run, with its promise jobs, in milliseconds." },
  bundleBytes: { value: 32 * MiB, doc: "The size of a bundle, in bytes." },
} as const;
