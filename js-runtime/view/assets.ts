/** What importing a PNG, JPEG, WebP or GIF file gives. */
export interface ImageAsset {
  /** The name of its file beside the bundle. */
  readonly image: string;
  /** In dp: its pixels, divided by 2 or 3 if its name ends in `@2x` or `@3x`. */
  readonly width: number;
  readonly height: number;
}

/** What importing a TTF or OTF file gives. */
export interface FontAsset {
  /** The name of its file beside the bundle. */
  readonly font: string;
}

/** An imported image, a path such as `/documents/a.png`, or an http or https URL. */
export type ImageSource = ImageAsset | string;

export type Font = FontAsset | "sans" | "serif" | "monospace";
