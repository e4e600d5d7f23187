import type { HttpRequest } from '../../wire/http/request';
import type { HttpResponse } from '../../wire/http/response';
import { isButton, isDisabled, readField, readPressable, typeOf, type Control } from './controls';
import { closest, Html, squeeze, type Element } from './html';
import { linkRequest } from './navigation';
import { PageForm, type Changes } from './page-form';

/** Something to press: a button that submits its form, or a link. */
export interface Button extends Control {
  form?: PageForm;
  /** Where it leads, as an absolute URL. */
  target: string;
  /** What pressing it sends. Give it to `Browser.walk`, or to `Browser.http.send`. */
  request(changes?: Changes): HttpRequest;
}

const SCRIPTED_MOVE = /\blocation(?:(?:\.href)?\s*=|\.(?:replace|assign)\()\s*(["'])([^"'\n]+)\1\s*(?![\s+])/;

/** The address that a script such as `location.href = "/next"` goes to. */
export function scriptedTarget(script: string): string | undefined {
  return SCRIPTED_MOVE.exec(script)?.[2]
    ?.replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll('\\/', '/');
}

/** The walk reads each page, and then the rules about every answer do. */
const parsed = new WeakMap<HttpResponse, Html>();

/** An HTML response as a person sees it, with no script run and no style sheet read. */
export class Page {
  readonly html: Html;
  readonly url: string;
  readonly text: string;
  readonly forms: PageForm[];
  /** Visible and enabled, in the page's order. */
  readonly buttons: Button[] = [];
  private readonly base: string;

  constructor(readonly response: HttpResponse) {
    const isHtml = response.mediaType.includes('html') || /^\s*</.test(response.text);
    this.html = parsed.get(response) ?? new Html(isHtml ? response.text : '');
    parsed.set(response, this.html);
    this.text = isHtml ? this.html.text : squeeze(response.text);
    this.url = new URL(response.request.url).href.replace(/#.*/s, '');
    const base = this.html.all('base').find(({ attributes }) => attributes.href)?.attributes.href;
    this.base = URL.parse(base ?? '', this.url)?.href ?? this.url;
    this.forms = this.html.all('form').map((element) => new PageForm(element, this));
    for (const element of this.html.all('input', 'select', 'textarea', 'button', 'a')) {
      if (!isDisabled(element)) this.add(element);
    }
  }

  get title(): string {
    return squeeze(this.html.all('title')[0]?.content ?? '');
  }

  get images(): { url: string; alt: string }[] {
    return this.html.all('img').flatMap(({ hidden, attributes: { src, alt = '' } }) => {
      const url = src && this.resolve(src);
      return url && !hidden ? [{ url, alt }] : [];
    });
  }

  get hasScripts(): boolean {
    return this.html.elements.some(
      ({ tag, attributes }) =>
        tag === 'script' ||
        Object.entries(attributes).some(
          ([name, value]) => /^on/.test(name) || /^javascript:/i.test(value ?? ''),
        ),
    );
  }

  /** The inline scripts and `onload` handlers. */
  get script(): string {
    const handlers = this.html.all('body').map(({ attributes }) => attributes.onload ?? '');
    return [...handlers, ...this.html.all('script').map(({ content }) => content)].join('\n');
  }

  /** Where a Refresh header or its meta element leads. A long delay is a session time-out, and is ignored. */
  get refresh(): string | undefined {
    const meta = this.html
      .all('meta')
      .find(({ attributes }) => /^refresh$/i.test(attributes['http-equiv'] ?? ''));
    const value = this.response.header('refresh') ?? meta?.attributes.content ?? '';
    const [, delay, , url] = /^([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?(["']?)(.+?)\2$/is.exec(value.trim()) ?? [];
    return url && Number(delay) <= 30 ? this.resolve(url) : undefined;
  }

  resolve(reference: string): string | undefined {
    const url = URL.parse(reference, this.base);
    return url && !/^(javascript|mailto|tel):$/.test(url.protocol) ? url.href : undefined;
  }

  /** The button with such a label that shares the smallest part of the page with the text: its row, say. */
  buttonNear(text: string, label: RegExp = /(?:)/): Button | undefined {
    const candidates = this.buttons.filter((button) => label.test(button.label));
    const around = candidates.flatMap((button) => {
      const holds = (element: Element): boolean => this.html.textOf(element).includes(text);
      const part = holds(button.element) ? button.element : closest(button.element, holds);
      return part ? [{ button, size: part.end - part.start }] : [];
    });
    const [nearest, next] = around.sort((a, b) => a.size - b.size);
    // A tie means that the text is in no button's own row, and a guess could press the wrong one.
    return nearest?.size === next?.size ? undefined : nearest?.button;
  }

  private add(element: Element): void {
    const form = this.formOf(element);
    if (element.tag !== 'a' && !isButton(element)) {
      if (element.attributes.name) form?.fields.push(readField(this.html, element));
      return;
    }
    if (element.hidden) return;
    const control = readPressable(this.html, element);
    if (form && ['submit', 'image'].includes(typeOf(element))) {
      const request = (changes?: Changes): HttpRequest => form.request(control, changes);
      form.buttons.push(control);
      this.buttons.push({ ...control, form, target: form.action(control), request });
      return;
    }
    const { href = '', onclick = '' } = element.attributes;
    const reference = scriptedTarget(onclick) ?? href.replace(/^#.*/s, '');
    const target = reference && this.resolve(reference);
    if (target) this.buttons.push({ ...control, target, request: () => linkRequest(this.url, target) });
  }

  private formOf(element: Element): PageForm | undefined {
    const id = element.attributes.form;
    const owner = closest(element, ({ tag }) => tag === 'form');
    return this.forms.find((form) => (id ? form.element.attributes.id === id : form.element === owner));
  }
}
