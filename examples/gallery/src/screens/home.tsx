import { Box, Card, Column, Icon, Row, Scroll, screen, Text } from "dunlin";
import { categories } from "../categories.ts";
import { appearance, tints } from "../theme.ts";
import { CategoryPage } from "./pages.tsx";

export const Home = screen("home", (self) => {
  self.effect(() => {
    const dark = (appearance.scheme === "system" ? self.env.colorScheme : appearance.scheme) === "dark";
    const onTap = () => (appearance.scheme = dark ? "light" : "dark");
    self.actions = [{ id: "scheme", label: dark ? "Light theme" : "Dark theme", icon: dark ? "sun" : "moon", onTap }];
  });
  return () => (
    <Scroll padding={{ horizontal: "md", top: "sm", bottom: "lg" }}>
      <Column gap="sm">
        {categories.map(({ id, title, icon, demos }) => (
          <Card id={id} variant="filled" cornerRadius="lg" onTap={() => self.nav.push(CategoryPage, { id })}>
            <Row padding={12} gap="md">
              <Box align="center" width={48} height={48} cornerRadius="md" background={tints.teal}>
                <Icon name={icon} color="primary" />
              </Box>
              <Column weight={1}>
                <Text fontWeight="semibold">{title}</Text>
                <Text size="sm" color="muted" maxLines={1}>
                  {demos.map((demo) => demo.name).join(", ")}
                </Text>
              </Column>
              <Icon name="chevronForward" color="muted" />
            </Row>
          </Card>
        ))}
      </Column>
    </Scroll>
  );
});
