import { Journeys } from '../../../oauth/login/journeys';
import { Page } from '../../../oauth/login/page';
import { selfSubmission } from '../../../oauth/login/prompts/passage';
import { sceneOf } from '../../../oauth/login/scene';
import type { HttpResponse } from '../../../wire/http/response';
import type { World } from '../../../world';

/** Whether the user pressed a button on the latest walk. A page that submits itself has asked nothing. */
export function hasPressed(world: World): boolean {
  const journey = world.use(Journeys).all.at(-1);
  return Boolean(
    journey?.visits.some(
      ({ page, answer }) => answer && !selfSubmission(sceneOf(new Page(page), journey.situation)),
    ),
  );
}

/** Whether a page has anything by which a user or a script could take it further. */
export function mayAskSomething(response: HttpResponse): boolean {
  if (!response.mediaType.includes('html')) return false;
  const page = new Page(response);
  return page.hasScripts || page.html.all('a', 'button', 'form', 'iframe', 'img').length > 0;
}
