import { TokenRequest } from '../../../oauth/app-request';
import type { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Grants } from '../../../oauth/grants';
import type { Tokens } from '../../../oauth/tokens';
import { Attempt } from '../../../oauth/trial';
import { Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { grantedScopes } from './scope-evidence';

/** How a refresh brings the scope, if one does: unasked, or when it is named. */
async function wayBack(world: World, first: Tokens, further: string): Promise<string | undefined> {
  const own = first.scope.filter((name) => name !== further);
  let tokens = { ...first, scope: own };
  for (const isNamed of first.refreshToken ? [false, true] : []) {
    const request = world.use(Grants).refresh(tokens);
    if (isNamed) request.form.set('scope', [...own, further].join(' '));
    const renewed = request.tokensIn(await request.send());
    if (!renewed) return undefined;
    if ((await grantedScopes(world, renewed, own)).includes(further))
      return isNamed ? 'a refresh that names it' : 'the next refresh';
    tokens = { ...renewed, scope: own, refreshToken: renewed.refreshToken ?? tokens.refreshToken };
  }
  return undefined;
}

/**
 * For tokens that came without a scope that was asked for: their refresh token may hold it all the same.
 * Where a grant that never asked for it gets it in the same way, that is the finding of the rules about refreshes.
 */
export async function expectStaysOut(
  world: World,
  answer: Attempt | AuthorizationTrial,
  tokens: Tokens,
  further: string,
): Promise<void> {
  if (world.environment.safety === 'production' || !(answer instanceof Attempt)) return;
  const way = await wayBack(world, tokens, further);
  if (!way || !(answer.request instanceof TokenRequest)) return;
  const response = await answer.control();
  const control = answer.request.tokensIn(response);
  if (!control?.refreshToken || (await wayBack(world, control, further))) return;
  throw new Violation(
    `"${further}", which ${answer.subject} did not bring, to stay out at a refresh`,
    `${way} brings it`,
    'dropped-scope-returns',
  );
}
