import { cookieOf } from '../../http/request';
import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'device-code-page-can-be-framed',
    summary: "The page that takes a device's code sends no header against framing.",
    caughtBy: ['ANS-400'],
    symptom: /GET \/device showed a device page that neither/,
    response: {
      deviceVerification: ({ headers }, { method }) =>
        method === 'GET' && delete headers['x-frame-options'] && delete headers['content-security-policy'],
    },
  },
  {
    name: 'device-pages-lack-csp',
    summary: 'The device pages rely on X-Frame-Options alone.',
    caughtBy: ['ANS-410'],
    symptom: /\/device showed a \w+ page that relies on older means/,
    response: { deviceVerification: ({ headers }) => delete headers['content-security-policy'] },
  },
  {
    name: 'second-login-page-leaks-address',
    summary: 'The page that asks a known user to log in again loads their picture from another site.',
    caughtBy: ['ANS-420'],
    symptom: /login page that gives its address away to https:\/\/pictures\.invalid/,
    response: {
      interaction(response, request) {
        if (!response.text.includes('type="password"') || !cookieOf(request, '_session')) return;
        delete response.headers['referrer-policy'];
        response.text = response.text.replace('</h1>', '</h1><img src="https://pictures.invalid/user.png">');
      },
    },
  },
  {
    name: 'error-page-can-be-framed',
    summary: 'The page that refuses a link sends no header against framing.',
    caughtBy: ['ANS-415'],
    symptom: /showed an error page that neither/,
    response: {
      authorization: ({ status, headers }) =>
        status === 400 && delete headers['x-frame-options'] && delete headers['content-security-policy'],
    },
  },
];
