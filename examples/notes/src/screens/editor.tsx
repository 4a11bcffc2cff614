import {
  type BarAction,
  Column,
  computed,
  Divider,
  Row,
  Scroll,
  type Self,
  Spacer,
  screen,
  Text,
  TextField,
} from "dunlin";
import type { Draft, Note, Tint } from "../notebook.ts";
import { Swatch } from "../parts/swatch.tsx";
import { tints } from "../theme.ts";
import { counted } from "../wording.ts";

export interface Outcome {
  readonly action: "save" | "archive" | "delete";
  /** The note as it was, or undefined for a new one. */
  readonly note: Note | undefined;
  readonly draft: Draft;
}

const blank: Draft = { title: "", body: "", tint: "plain", pinned: false };

/** Changes nothing itself: it returns what the user decided, or nothing if there is nothing to keep. */
export const Editor = screen("editor", (self: Self<{ note?: Note }, Outcome>) => {
  const { note } = self.params;
  const { title, body, tint, pinned } = note ?? blank;
  const draft = self.state({ title, body, tint, pinned });
  const words = computed(() => draft.body.split(/\s+/).filter(Boolean).length);
  const worthSaving = computed(() =>
    note === undefined
      ? (draft.title + draft.body).trim() !== ""
      : draft.title !== title || draft.body !== body || draft.tint !== tint || draft.pinned !== pinned,
  );
  const finish = (action: Outcome["action"]): void => self.nav.pop({ action, note, draft: { ...draft } });

  const removals: BarAction[] = [
    { id: "archive-note", label: "Archive note", icon: "archive", onTap: () => finish("archive") },
    { id: "delete", label: "Delete note", icon: "delete", onTap: () => finish("delete") },
  ];
  self.title = note === undefined ? "New note" : "Edit note";
  self.onBackAttempt(() => finish("save"));
  self.effect(() => {
    self.preventBack = worthSaving.value;
    self.actions = [
      {
        id: "pin",
        label: draft.pinned ? "Unpin" : "Pin",
        icon: draft.pinned ? "pinFilled" : "pin",
        onTap: () => (draft.pinned = !draft.pinned),
      },
      ...(note === undefined ? [] : removals),
      { id: "save", label: "Save", icon: "check", disabled: !worthSaving.value, onTap: () => finish("save") },
    ];
  });

  return () => (
    <Column>
      <Scroll background={draft.tint === "plain" ? "transparent" : tints[draft.tint]} animate>
        <Column padding={20} gap="md">
          <TextField
            id="title"
            variant="plain"
            size="2xl"
            placeholder="Title"
            returnKey="next"
            autoFocus={note === undefined}
            value={draft.title}
            onChange={(text) => (draft.title = text)}
          />
          <TextField
            id="body"
            variant="plain"
            multiline
            minHeight={320}
            placeholder="Start writing"
            value={draft.body}
            onChange={(text) => (draft.body = text)}
          />
        </Column>
      </Scroll>
      <Divider />
      <Row padding={{ horizontal: "md", vertical: 12 }} gap="sm">
        {(Object.keys(tints) as Tint[]).map((name) => (
          <Swatch
            key={name}
            name={name}
            color={tints[name]}
            tick="onSurface"
            chosen={name === draft.tint}
            onTap={() => (draft.tint = name)}
          />
        ))}
        <Spacer />
        <Text size="sm" color="muted">
          {counted(words.value, "word")}
        </Text>
      </Row>
    </Column>
  );
});
