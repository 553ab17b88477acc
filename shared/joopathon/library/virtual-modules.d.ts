// What `build/library-plugin.js` supplies.

declare module 'lazy:*' {
  const load: () => unknown;
  export default load;
}

declare module 'virtual:library' {
  const files: Record<string, { native?: () => unknown; compiled?: () => unknown }>;
  export default files;
}
