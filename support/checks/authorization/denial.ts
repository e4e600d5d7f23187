import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Page } from '../../oauth/login/page';
import { Skip } from '../../results/errors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { buttonFor, ConsentPage } from '../users/pages/consent-page';

/** Whether the button's form tells the server nothing of the denial unless a script runs. */
export function deniesByScript(world: World, page: HttpResponse): boolean {
  const deny = buttonFor(world, page, 'deny', 'cancel');
  const allow = buttonFor(world, page, 'allow', 'continue', 'unknown', 'logout');
  if (!deny || !new Page(page).hasScripts) return false;
  const { name, onclick } = deny.element.attributes;
  const [no, yes] = [deny.request(), allow?.request()];
  return (no.url === yes?.url && no.body === yes.body) || (onclick !== undefined && !name);
}

export const scriptedDenial = (): Skip =>
  new Skip(
    'A script gives the deny button its effect. With scripts off, that button grants access',
    'set login.browser to {}, so that Chromium presses it',
  );

/** Follows the planned link and says no. Skips the scenario where the user is given no way to. */
export async function denyAccess(world: World): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  const { page, scripted } = await world
    .use(ConsentPage)
    .require('that the user denied', { decision: 'deny' });
  const { walk, granted } = trial.authorization;
  if (walk.stuck)
    throw new Skip(
      'The consent page shows no way to deny',
      'name its button in login.buttons.deny, if it has one',
    );
  trial.waiveControl();
  if (!granted || scripted || !new Page(page).hasScripts) return;
  if (deniesByScript(world, page)) throw scriptedDenial();
  trial.remark("with the page's scripts off");
}
