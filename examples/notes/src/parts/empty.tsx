import { Column, type Element, Icon, type IconName, Text } from "dunlin";

export function Empty({ icon, title, hint }: { icon: IconName; title: string; hint: string }): Element {
  return (
    <Column align="center" gap="sm" padding={{ top: 96, horizontal: "xl" }}>
      <Icon name={icon} size={56} color="muted" />
      <Text size="xl" fontWeight="medium" textAlign="center">
        {title}
      </Text>
      <Text color="muted" textAlign="center">
        {hint}
      </Text>
    </Column>
  );
}
