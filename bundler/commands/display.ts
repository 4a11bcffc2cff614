/** Whether a window can be opened. Outside Windows and macOS, Java draws through X11, on Wayland too. */
export function hasDisplay(): boolean {
  return process.platform === "win32" || process.platform === "darwin" || Boolean(process.env.DISPLAY);
}
