import pacifico from "@expo-google-fonts/pacifico/400Regular/Pacifico_400Regular.ttf";
import { Icon, type IconName, Row, Text } from "dunlin";
import { demo } from "../demo.tsx";

const icons: IconName[] = ["home", "search", "heart", "star", "bell", "camera", "map", "calendar"];

export const content = [
  demo("Text", "Sizes follow the user's font scale, and colours follow the theme.", () => () => (
    <>
      <Text size="2xl" fontWeight="bold">
        Shore birds
      </Text>
      <Text maxLines={2} lineHeight={22} selectable>
        Dunlins feed along the edge of the tide, and rise in flocks that turn from grey to white all at once.
      </Text>
      <Text font="serif" italic color="primary">
        Calidris alpina
      </Text>
      <Text font={pacifico} size="xl" lineHeight={36}>
        An imported font
      </Text>
      <Text font="monospace" size="sm" color="muted">
        Ring BT-40417
      </Text>
    </>
  )),

  demo("Icon", "Material icons, or SF Symbols on iOS.", () => () => (
    <>
      <Row gap="md" wrap>
        {icons.map((name) => (
          <Icon key={name} name={name} accessibilityLabel={name} />
        ))}
      </Row>
      <Row gap="md">
        <Icon name="leaf" size={48} color="primary" />
        <Icon name="heartFilled" size={36} color="error" />
        <Icon name="cloud" color="muted" />
      </Row>
    </>
  )),
];
