/** Which member a class inherits. The resolver asks of declarations, and the runtime of classes. */

interface Doer<Hedron> {
  /** Every hedron that it does, however indirectly, in the order in which they offer members. */
  readonly hedrons: readonly Hedron[];
}

/** A class's own hedrons come before its base's, and each before those that it does in turn. */
export function hedronsInOrder<Hedron extends Doer<Hedron>>(
  listed: readonly Hedron[],
  base: Doer<Hedron> | null,
): readonly Hedron[] {
  const inherited = base?.hedrons ?? [];
  if (listed.length === 0) return inherited;
  return [...new Set([...listed.flatMap((hedron) => [hedron, ...hedron.hedrons]), ...inherited])];
}

/**
 * Chooses among the members of one name: those of the classes in the chain, nearest first, and
 * those of the hedrons, in their order. Code in the chain beats any default method. The nearest
 * class may ask for a method anew by making it abstract, unless a hedron has a default for it.
 */
export function inheritedMember<Member>(
  ofChain: readonly Member[],
  ofHedrons: readonly Member[],
  hasCode: (member: Member) => boolean,
): Member | undefined {
  const fallback = ofHedrons.find(hasCode);
  if (fallback === undefined) return ofChain[0] ?? ofHedrons[0];
  return ofChain.find(hasCode) ?? fallback;
}
