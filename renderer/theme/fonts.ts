const FONTS = ['Inter Variable', 'JetBrains Mono Variable'];

/** Text that is laid out before its font has come makes the browser search the system's fonts. */
export function loadFonts(): void {
  for (const name of FONTS) document.fonts.load(`1em "${name}"`).catch(() => undefined);
}
