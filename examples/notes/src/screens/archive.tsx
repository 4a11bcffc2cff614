import { Box, Button, Column, List, Row, screen } from "dunlin";
import { archivedNotes, deleteNote, type Note, putNote } from "../notebook.ts";
import { Empty } from "../parts/empty.tsx";
import { NoteCard } from "../parts/note-card.tsx";
import { offerUndo, UndoBar } from "../parts/undo-bar.tsx";

function discard(note: Note): void {
  deleteNote(note.id);
  offerUndo("Note deleted", () => putNote(note));
}

const row = (note: Note) => (
  <NoteCard note={note}>
    <Row justify="end" gap="xs" padding={{ top: "xs" }}>
      <Button id="discard" variant="text" color="error" onTap={() => discard(note)}>
        Delete
      </Button>
      <Button id="restore" variant="tonal" icon="undo" onTap={() => putNote({ ...note, archived: false })}>
        Restore
      </Button>
    </Row>
  </NoteCard>
);

export const Archive = screen("archive", () => () => (
  <Box align="bottom">
    <List
      width="fill"
      height="fill"
      data={archivedNotes.value}
      keyOf={(note) => note.id}
      row={row}
      gap={12}
      padding={{ horizontal: "md", top: "sm", bottom: 88 }}
      empty={<Empty icon="archive" title="Nothing archived" hint="Archive a note to keep it out of the way." />}
    />
    <Column width="fill" padding="md">
      <UndoBar />
    </Column>
  </Box>
));
