const fields = [
  "href",
  "origin",
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
];

type Vector = Record<string, string> & { failure?: true };

function passes(vector: Vector): boolean {
  let url: URL;
  try {
    url = new URL(vector.input, vector.base ?? undefined);
  } catch (error) {
    return vector.failure === true && error instanceof TypeError;
  }
  const found = { ...Object.fromEntries(fields.map((name) => [name, url[name]])), searchParams: `${url.searchParams}` };
  return !vector.failure && Object.entries(found).every(([name, value]) => value === (vector[name] ?? value));
}

/** The inputs are only parsed. */
export const misses = (vectors: Vector[]) => vectors.filter((vector) => !passes(vector)).map(({ input }) => input);
