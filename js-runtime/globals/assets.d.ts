// What importing a file gives. Only a file with no imports of its own can declare modules by pattern.

declare module "*.png" {
  const image: import("dunlin").ImageAsset;
  export default image;
}

declare module "*.jpg" {
  const image: import("dunlin").ImageAsset;
  export default image;
}

declare module "*.jpeg" {
  const image: import("dunlin").ImageAsset;
  export default image;
}

declare module "*.webp" {
  const image: import("dunlin").ImageAsset;
  export default image;
}

declare module "*.gif" {
  const image: import("dunlin").ImageAsset;
  export default image;
}

declare module "*.ttf" {
  const font: import("dunlin").FontAsset;
  export default font;
}

declare module "*.otf" {
  const font: import("dunlin").FontAsset;
  export default font;
}
