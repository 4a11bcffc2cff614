import { type Capability, call, field, listOf, query, shape } from "../model.ts";

const path = field("string", "A path below one of the app's folders.");
const key = field("string", "Any text.");
const transfer = { from: path, to: field("string", "The destination's own path.") };

const fileInfo = shape("FileInfo", "A file or a folder.", {
  name: field("string", "The last segment of its path."),
  path,
  size: field("number", "In bytes; 0 for a folder."),
  modifiedAt: field("date", "When it was last written."),
  isDirectory: field("boolean", "Whether it is a folder."),
});

export const storage: Capability = {
  name: "storage",
  doc: "Files in the app's own folders. Each change is atomic and durable, and makes the folders that it needs.",
  methods: {
    list: call(1, { path }, listOf("string"), "The paths of a folder's entries, sorted."),
    stat: call(2, { path }, fileInfo, "Describes a file or a folder."),
    read: call(3, { path }, "bytes", "A file's bytes."),
    readText: call(
      4,
      { path },
      "string",
      "A file's text: UTF-8, or UTF-16 after a byte-order mark, which is left out.",
    ),
    write: call(
      5,
      { path, data: field("value", "Bytes, or a text to write as UTF-8.") },
      "string",
      "Replaces a file, and gives its path.",
    ),
    copy: call(6, transfer, "string", "Copies a file, in place of any at the destination, and gives that path."),
    move: call(
      7,
      transfer,
      "string",
      "Moves a folder, or a file in place of any at the destination, and gives that path.",
    ),
    delete: call(8, { path }, null, "Deletes a file, or a folder with all in it. It is no error if there is none."),
  },
};

export const kv: Capability = {
  name: "kv",
  doc: "Values by key. Each change is atomic and durable.",
  methods: {
    get: call(10, { key }, "value", "The value, or null if there is none. One that cannot be read is an error."),
    set: call(11, { key, value: field("value", "Any bridge value.") }, null, "Stores a value."),
    delete: call(12, { key }, null, "Removes a value, if there is one."),
    keys: call(13, {}, listOf("string"), "All the keys, sorted."),
  },
};

export const state: Capability = {
  name: "state",
  doc: "Persistent state, by key, stored as `kv` is but apart from it.",
  internal: true,
  methods: {
    load: query(15, { key }, "value", "What was saved, or null if nothing was. What cannot be read is an error."),
    save: call(16, { key, value: field("value", "The runtime's record.") }, null, "Replaces what was saved."),
  },
};
