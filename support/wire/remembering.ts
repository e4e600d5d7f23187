/** Decides each text once. After `most` texts it starts afresh, so that a server cannot fill the memory with them. */
export function remembering<T>(decide: (text: string) => T, most = Infinity): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size >= most) known.clear();
    const decision = decide(text);
    // A copy, because a slice would keep the whole body in memory.
    known.set(most < Infinity ? structuredClone(text) : text, decision);
    return decision;
  };
}
