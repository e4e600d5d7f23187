import { isButton, readPressable } from '../controls';
import { decisionOptions, Filling, isScopeBox, type Decision } from '../fill-form';
import { firstOf, isConfigured, meaningOf, type Choice } from '../meaning';
import type { Move, Prompt, Scene } from '../scene';
import * as words from '../words';

export function press(choice: Choice, { settings }: Scene, ticksAll = true): Move {
  return choice.form
    ? { filling: new Filling(choice.form, settings, ticksAll), button: choice }
    : { url: choice.target };
}

/** A link to someone else's site decides nothing, unless it carries the answer to the app. */
export function ownChoices({ choices, territory, plan }: Scene): Choice[] {
  return choices.filter(
    ({ form, target }) =>
      territory.includes(target) || plan.isCallback(target) || (!form && /[?&#](code|error)=/.test(target)),
  );
}

function byOptions(scene: Scene, decision: Decision): Move | undefined {
  for (const form of scene.forms) {
    const options = decisionOptions(form, decision, scene.settings);
    if (options.length === 0) continue;
    const filling = new Filling(form, scene.settings, decision === 'allow');
    for (const option of options) filling.choose(option);
    const own = scene.choices.filter((choice) => choice.form === form);
    const refusal = decision === 'deny' ? firstOf(own, 'deny') : undefined;
    return { filling, button: refusal ?? firstOf(own, 'allow', 'continue', 'login', 'unknown') };
  }
  return undefined;
}

/** A cancel button whose script clears the scope boxes and submits the form. */
function byClearing({ page, forms, settings }: Scene): Move | undefined {
  const form = forms.find(({ fields }) => fields.some((field) => isScopeBox(field) && !field.checked));
  const cancels = page.html.elements
    .filter(isButton)
    .some((element) => ['deny', 'cancel'].includes(meaningOf(readPressable(page.html, element), settings)));
  return form && cancels && /\.reset\(\)[^}]*\.submit\(\)/.test(page.script)
    ? { filling: new Filling(form, settings, false) }
    : undefined;
}

/** A form whose only yes is one box, such as "Consent?", beside a button that says neither yes nor no. */
function byLeavingUnticked({ settings }: Scene, send: Choice | undefined): Move | undefined {
  const [box, ...others] = send?.form?.fields.filter(({ type }) => type === 'checkbox') ?? [];
  if (!send?.form || send.meaning === 'allow' || !box || others.length > 0) return undefined;
  const isAside = words.REMEMBER.test(box.label) || words.TERMS.test(box.label);
  return !box.checked && !box.required && !isAside && meaningOf(box, settings) === 'allow'
    ? { filling: new Filling(send.form, settings, false), button: send }
    : undefined;
}

export function consentPrompt(scene: Scene): Prompt | undefined {
  const { page, plan, settings } = scene;
  const choices = ownChoices(scene);
  const no = firstOf(choices, 'deny', 'cancel');
  const unknown = choices.filter((choice) => choice.form && choice.meaning === 'unknown');
  // A lone link such as "Authorize an app" is navigation.
  const offers = choices.filter(
    (choice) => choice.form ?? no ?? (isConfigured(choice, settings) || !scene.isError),
  );
  const yes =
    firstOf(
      offers.filter((choice) => choice.form),
      'allow',
    ) ??
    firstOf(offers, 'allow', 'continue') ??
    (unknown.length === 1 ? unknown[0] : undefined);
  const hasOptions = byOptions(scene, 'allow') !== undefined;
  if (!yes && !hasOptions) return undefined;

  const prose = choices.reduce((text, { label }) => text.replace(label, ''), `${page.text} ${page.title}`);
  const asks = words.ASKS_CONSENT.test(prose) || !!yes?.form?.fields.some(isScopeBox);
  const isExplicit = no?.meaning === 'deny' || (yes?.meaning === 'allow' && !!(yes.form ?? no));
  const isTerms =
    !asks && words.TERMS.test(`${page.title} ${page.html.textOf(page.html.all('h1', 'h2')[0])}`);
  // An app's own name may read like an error, so a pair of buttons for yes and no outweighs that, as does a box for yes.
  const isCalm = !scene.isError || !!(yes?.form && no?.form) || !!byLeavingUnticked(scene, yes);
  const isMild = asks && isCalm && (hasOptions || !!(yes?.form ?? no) || yes?.meaning === 'allow');
  const decides = scene.forms.some((form) =>
    decisionOptions(form, 'allow', settings).some((option) => meaningOf(option, settings) === 'allow'),
  );
  if (isTerms || !(isExplicit || isMild || decides)) return undefined;

  const move =
    plan.decision === 'deny'
      ? (byOptions(scene, 'deny') ??
        (no && press(no, scene, false)) ??
        byClearing(scene) ??
        byLeavingUnticked(scene, yes))
      : (byOptions(scene, 'allow') ?? (yes && press(yes, scene)));
  return move
    ? { kinds: ['consent'], move }
    : { kinds: ['consent'], stuck: 'shows no way to deny. If it has one, name it in login.buttons.deny.' };
}
