/** This machine as the lock names it, such as `linux-x64` or `macos-arm64`. */
export function hostName(platform: string = process.platform, cpu: string = process.arch): string {
  const systems: Record<string, string> = { darwin: "macos", win32: "windows" };
  return `${systems[platform] ?? platform}-${cpu}`;
}
