import { Box, type BoxProps, type Element, Text } from "dunlin";
import { tints } from "./theme.ts";

/** A labelled patch of colour, to show where a container puts things. */
export function Tile({ label, ...props }: BoxProps & { readonly label: string }): Element {
  return (
    <Box align="center" padding={12} cornerRadius="md" background={tints.teal} {...props}>
      <Text size="sm" fontWeight="medium" textAlign="center">
        {label}
      </Text>
    </Box>
  );
}
