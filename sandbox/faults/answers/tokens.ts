import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'device-token-cacheable',
    summary: "A device's token response has no Cache-Control.",
    caughtBy: ['ANS-100'],
    symptom: /device_code grant with no Cache-Control/,
    response: {
      token: ({ headers }, { form }) => form.has('device_code') && delete headers['cache-control'],
    },
  },
  {
    name: 'exchanged-lifetime-as-text',
    summary: 'The answer to an exchange has its expires_in as a text.',
    caughtBy: ['ANS-110'],
    symptom: /token-exchange grant, where "expires_in"/,
    json: {
      token: (body, { form }) => form.has('subject_token') && (body.expires_in = String(body.expires_in)),
    },
  },
  {
    name: 'device-answers-built-apart',
    summary: "A device's codes come with no Cache-Control, and its token with no Pragma and no expires_in.",
    caughtBy: ['ANS-102', 'ANS-103', 'ANS-105'],
    symptom: /device_code (grant with no (such header|expires_in)|with no Cache-Control)/,
    response: {
      deviceAuthorization: ({ headers }) => delete headers['cache-control'],
      token: ({ headers, json }, { form }) =>
        form.has('device_code') && delete headers.pragma && delete json?.expires_in,
    },
  },
];
