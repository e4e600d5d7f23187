import { Untestable, Violation } from '../results/errors';
import type { World } from '../world';
import { TokenRequest } from './app-request';
import { isProperRefusal } from './refusal';
import type { Tokens } from './tokens';

/** One way to spoil a token request. */
export interface Misuse {
  /** Follows the credential: "with no verifier". */
  words: string;
  /** The finding, where it works. */
  cause?: string;
  spoil: (request: TokenRequest) => unknown;
}

function copyOf(world: World, { grant, form }: TokenRequest): TokenRequest {
  return new TokenRequest(world, grant, Object.fromEntries(form.pairs()));
}

/**
 * Tries every misuse on one code or refresh token, whose valid request then is the control for them all. Where a
 * server ends it at a failed try, each misuse gets one of its own.
 * @param what "the code"
 * @param fresh Builds the valid request, on a new credential.
 * @returns What the control brought, and that request.
 */
export async function expectAllRefused(
  world: World,
  what: string,
  misuses: Misuse[],
  fresh: () => Promise<TokenRequest>,
): Promise<{ request: TokenRequest; tokens: Tokens }> {
  const flawOf = async (valid: TokenRequest, { words, cause, spoil }: Misuse, when = '') => {
    const request = copyOf(world, valid);
    spoil(request);
    const response = await request.send();
    const expected = `${what} to be refused ${words}${when}`;
    if (request.succeeded(response))
      return new Violation(expected, `it succeeded: ${response.describe()}`, cause);
    if (isProperRefusal(response)) return undefined;
    return new Violation(expected, `${response.describe()}, which is not a proper refusal`, cause);
  };

  let request = await fresh();
  for (const [at, misuse] of misuses.entries()) {
    const flaw = await flawOf(request, misuse, at > 0 ? ', after other tries had failed' : '');
    if (!flaw) continue;
    const alone = at > 0 ? await flawOf(await fresh(), misuse) : undefined;
    await control(await fresh());
    throw alone ?? flaw;
  }
  const tokens = request.tokensIn(await request.send('control'));
  if (tokens) return { request, tokens };

  for (const misuse of misuses.slice(1)) {
    const flaw = await flawOf(await fresh(), misuse);
    if (flaw) throw flaw;
  }
  request = await fresh();
  return { request, tokens: await control(request) };
}

async function control(request: TokenRequest): Promise<Tokens> {
  const response = await request.send('control');
  const tokens = request.tokensIn(response);
  if (tokens) return tokens;
  throw new Untestable(
    `The same request fails with no flaw in it, so the answer proves nothing: ${response.describe()}.`,
  );
}
