// Otherwise a component that happens to use no rune would get the older, coarser reactivity.
export default { compilerOptions: { runes: true } };
