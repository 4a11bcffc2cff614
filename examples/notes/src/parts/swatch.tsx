import { Box, type Color, type Element, Icon } from "dunlin";

interface SwatchProps {
  readonly name: string;
  readonly color: Color;
  readonly tick: Color;
  readonly chosen: boolean;
  readonly onTap: () => void;
}

export function Swatch({ name, color, tick, chosen, onTap }: SwatchProps): Element {
  return (
    <Box
      id={name}
      width={40}
      height={40}
      align="center"
      cornerRadius="pill"
      background={color}
      borderColor={chosen ? "onSurface" : "border"}
      accessibilityRole="button"
      accessibilityLabel={chosen ? `${name}, chosen` : name}
      onTap={onTap}
    >
      {chosen && <Icon name="check" size={20} color={tick} />}
    </Box>
  );
}
