import { icons } from "../icons.ts";
import { pascal } from "./kotlin-text.ts";

const path = "shared-kmp/compose/src/commonMain/kotlin/dev/dunlin/compose/generated/MaterialIcons.kt";

/** `AutoMirrored.Outlined.List` is the extension property `List` of the package `automirrored.outlined`. */
function importOf(material: string): string {
  const dot = material.lastIndexOf(".");
  return `import androidx.compose.material.icons.${material.slice(0, dot).toLowerCase()}${material.slice(dot)}`;
}

/** The Compose renderer's generated files, by their path from the repository's root. */
export function composeFiles(): Record<string, string> {
  const entries = Object.entries(icons);
  const lines = [
    "// Generated from schema/icons.ts. Do not edit.",
    "package dev.dunlin.compose.generated",
    "",
    "import androidx.compose.material.icons.Icons",
    ...[...new Set(entries.map(([, [material]]) => importOf(material)))].sort(),
    "import androidx.compose.ui.graphics.vector.ImageVector",
    "import dev.dunlin.generated.IconName",
    "",
    "/** Builds only the icon that is asked for. */",
    "internal fun materialIcon(name: IconName): ImageVector = when (name) {",
    ...entries.map(([name, [material]]) => `    IconName.${pascal(name)} -> Icons.${material}`),
    "}",
  ];
  return { [path]: `${lines.join("\n")}\n` };
}
