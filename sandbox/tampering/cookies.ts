import type { Response } from '../http/response';

export function editCookies({ headers }: Response, edit: (cookie: string) => string | []): void {
  headers['set-cookie'] &&= [headers['set-cookie']].flat().flatMap(edit);
}

/** A browser then sends the cookie of a form with a post from any site, so SameSite guards that form no longer. */
export function shareFormCookie(response: Response): void {
  editCookies(response, (cookie) =>
    cookie.startsWith('_interaction=') ? cookie.replace(/samesite=lax/i, 'SameSite=None') : cookie,
  );
}
