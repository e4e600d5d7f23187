import type { Control, Field } from '../controls';
import { spread } from '../field-roles';
import type { Journey } from '../journey';
import { Stuck } from '../person';
import { unknownField } from '../prompts/obstacle';
import type { FormMove } from '../scene';
import type { Sight } from './sight';
import type { Tab } from './tab';
import { numberOf } from './transcript';

export function isEnabled(button: Control, { nodes }: Sight): boolean {
  const { attributes = {} } = nodes.find(({ number }) => number === numberOf(button)) ?? {};
  const looksDisabled = /(^|\s|--|is-)disabled(\s|$)/.test(attributes.class ?? '');
  return attributes.disabled === undefined && attributes['aria-disabled'] !== 'true' && !looksDisabled;
}

/** Types and presses in a live page, with the events that a keyboard and a mouse cause. */
export class Hands {
  constructor(
    private readonly tab: Tab,
    private readonly journey: Journey,
  ) {}

  async fill({ filling, roles = {} }: FormMove): Promise<void> {
    const { plan, person } = this.journey;
    for (const [field, value] of filling.given) await this.set(field, value);
    const asked = Object.values(roles).flat();
    const missing = filling.form.fields.find(
      (field) =>
        field.editable &&
        field.required &&
        !field.value &&
        !filling.given.has(field) &&
        !asked.includes(field),
    );
    if (missing && roles.password) throw new Stuck(unknownField(missing));
    for (const role of ['username', 'userCode', 'password', 'otp'] as const) {
      const fields = roles[role];
      const isFilledIn = role === 'userCode' && plan.userCode === undefined && fields?.[0]?.value;
      const isOptional = role === 'otp' && roles.password && !fields?.[0]?.required;
      if (!fields || isFilledIn || (isOptional && !plan.user?.totpSecret)) continue;
      for (const [field, text] of spread(await person.type(role), fields)) await this.type(field, text);
    }
  }

  /** A page may draw its list of scopes a moment after its buttons. */
  async setLateBoxes({ filling }: FormMove, earlier?: FormMove): Promise<void> {
    const seen = new Set(earlier?.filling.form.fields.map(numberOf));
    for (const [field, value] of filling.given)
      if (field.type === 'checkbox' && !seen.has(numberOf(field))) await this.set(field, value);
  }

  async press(button: Control): Promise<void> {
    const { tab } = this;
    const point = await tab.call<{ x: number; y: number } | undefined>('aim', numberOf(button));
    if (!point) return tab.call('click', numberOf(button));
    const events = (['mousePressed', 'mouseReleased'] as const).map((type) =>
      tab.devTools.send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount: 1 }),
    );
    await Promise.all(events);
  }

  async pressEnter(field: Field): Promise<void> {
    await this.tab.call('focus', numberOf(field));
    await this.tab.page.keyboard.press('Enter');
  }

  private async set(field: Field, value: string | undefined): Promise<void> {
    if (field.type === 'checkbox' || field.type === 'radio') {
      const isWanted = value !== undefined;
      // A radio button is cleared by choosing another.
      if (isWanted !== field.checked && (isWanted || field.type === 'checkbox'))
        await this.tab.call('click', numberOf(field));
    } else if (field.type === 'select' || !field.editable)
      await this.tab.call('choose', numberOf(field), value);
    else await this.type(field, value ?? '');
  }

  /** The last character is a real key, for pages that listen to keys. */
  private async type(field: Field, text: string): Promise<void> {
    const { tab } = this;
    if (field.value === text) return;
    const characters = [...text];
    const last = characters.pop() ?? '';
    await tab.call('focus', numberOf(field));
    if (characters.length > 0) await tab.page.keyboard.insertText(characters.join(''));
    await tab.page.keyboard.type(last);
    await tab.call('blur', numberOf(field));
  }
}
