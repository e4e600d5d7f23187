import type { Oddity } from '../model';

export const oddities: Oddity[] = [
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
  {
    name: 'device-denied-by-script',
    summary: "The form that connects a device says yes, unless the deny button's script changes it first.",
    apart: ['DEV-030', 'DEV-250'],
    response: {
      deviceVerification(response) {
        const script = `onclick="Object.assign(this, { name: 'abort', value: 'yes' })"`;
        response.text = response.text.replace('name="abort" value="yes"', script);
      },
    },
  },
];
