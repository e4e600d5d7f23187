import type { Defect } from '../model';

export const oddities: Defect[] = [
  {
    name: 'hasty-devices-slowed',
    summary: 'A waiting device that asks twice within half a second is told to slow down (RFC 8628 §3.5).',
    create() {
      const polls = new Map<unknown, number>();
      return {
        error: {
          token(body, _response, { form }) {
            if (body.error !== 'authorization_pending') return;
            if (Date.now() - (polls.get(form.get('device_code')) ?? 0) < 500) body.error = 'slow_down';
            polls.set(form.get('device_code'), Date.now());
          },
        },
      };
    },
  },
];
