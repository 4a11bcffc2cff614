import {
  Button,
  Card,
  Checkbox,
  type Child,
  Column,
  Divider,
  type Element,
  Row,
  Scroll,
  screen,
  Text,
  Toggle,
} from "dunlin";
import { activeNotes, archivedNotes } from "../notebook.ts";
import { Swatch } from "../parts/swatch.tsx";
import { type Accent, type Appearance, settings } from "../settings.ts";
import { accents } from "../theme.ts";
import { counted } from "../wording.ts";

const appearances: Record<Appearance, string> = { system: "System", light: "Light", dark: "Dark" };

function Section({ title, children }: { title: string; children: Child }): Element {
  return (
    <Column gap="sm">
      <Text size="sm" fontWeight="semibold" color="primary" padding={{ start: "xs" }} accessibilityRole="header">
        {title}
      </Text>
      <Card variant="outlined" cornerRadius="lg">
        {children}
      </Card>
    </Column>
  );
}

export const Settings = screen("settings", () => () => (
  <Scroll padding={{ horizontal: "md", vertical: "sm" }}>
    <Column gap="lg">
      <Section title="Appearance">
        <Row padding="md" gap="sm">
          {(Object.keys(appearances) as Appearance[]).map((name) => (
            <Button
              id={name}
              key={name}
              weight={1}
              variant={name === settings.appearance ? "filled" : "outlined"}
              onTap={() => (settings.appearance = name)}
            >
              {appearances[name]}
            </Button>
          ))}
        </Row>
        <Divider />
        <Row padding="md" gap="sm">
          <Text weight={1}>Accent</Text>
          {(Object.keys(accents) as Accent[]).map((name) => (
            <Swatch
              key={name}
              name={name}
              color={accents[name].light}
              tick="white"
              chosen={name === settings.accent}
              onTap={() => (settings.accent = name)}
            />
          ))}
        </Row>
      </Section>
      <Section title="List">
        <Toggle
          id="previews"
          label="Show previews"
          padding={{ horizontal: "md", vertical: "sm" }}
          value={settings.showPreviews}
          onChange={(on) => (settings.showPreviews = on)}
        />
        <Divider />
        <Checkbox
          id="by-title"
          label="Sort by title"
          padding={{ horizontal: "md", vertical: "sm" }}
          value={settings.sortByTitle}
          onChange={(on) => (settings.sortByTitle = on)}
        />
      </Section>
      <Text size="sm" color="muted" textAlign="center">
        {counted(activeNotes.value.length, "note")}, {archivedNotes.value.length} archived
      </Text>
    </Column>
  </Scroll>
));
